import type { Random } from '../../random.ts';

/** A position in units of one edge's length. A fixed one came with the graph, and stays. */
export interface Spot {
  x: number;
  y: number;
  readonly fixed: boolean;
}

/** Moves each free spot to a unit cell of its own, as near as a few widening tries find one. */
export function spread(spots: readonly Spot[], random: Random): void {
  const taken = new Set<number>();
  const cellOf = (x: number, y: number): number => Math.round(x) * 1_000_003 + Math.round(y);
  for (const spot of spots) if (spot.fixed) taken.add(cellOf(spot.x, spot.y));
  for (const spot of spots) {
    if (spot.fixed) continue;
    let { x, y } = spot;
    for (let radius = 1; taken.has(cellOf(x, y)); radius *= 1.15) {
      const angle = 2 * Math.PI * random();
      x = spot.x + radius * Math.cos(angle);
      y = spot.y + radius * Math.sin(angle);
    }
    taken.add(cellOf(x, y));
    spot.x = Math.round(x);
    spot.y = Math.round(y);
  }
}
