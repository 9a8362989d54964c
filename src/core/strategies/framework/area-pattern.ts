import { NONE } from '../../graph/graph.ts';
import type { Coloring } from './coloring.ts';
import type { Areas, Partition } from './partition.ts';

/** Areas of side B/2 that are 5 apart have more than 2B steps between them. */
const PERIOD = 5;
const SPAN = 2 * PERIOD - 1;

/** Bricks of `across` by `down` colors, each row of bricks shifted against the one before. */
interface Bricks {
  readonly across: number;
  readonly down: number;
  readonly shift: number;
}

function colorAt({ across, down, shift }: Bricks, a: number, b: number): number {
  const course = Math.floor(b / down);
  const column = (((a - shift * course) % across) + across) % across;
  return column + across * (b - course * down);
}

/** By ascending number of colors, up to the 5 x 5 pattern, which always works. */
function* allBricks(): Generator<Bricks> {
  for (let colors = 1; colors < PERIOD * PERIOD; colors++) {
    for (let down = 1; down <= colors; down++) {
      const across = colors / down;
      if (!Number.isInteger(across)) continue;
      for (let shift = 0; shift < across; shift++) yield { across, down, shift };
    }
  }
  yield { across: PERIOD, down: PERIOD, shift: 0 };
}

/** Colors each area's one gathering zone by a repeating pattern, so with at most 25 colors. */
export class AreaPattern {
  private readonly root: Int32Array;
  /** For each zone, the column and the row of its area. */
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  /** The offsets between areas at which two close zones were seen. */
  private readonly clashes = new Uint8Array(SPAN * SPAN);

  constructor({ root }: Partition, { xs, ys }: Areas) {
    const columnAt = indexByPosition(xs);
    const rowAt = indexByPosition(ys);
    const width = columnAt.length;
    this.root = root;
    this.a = root.map((vertex) => columnAt[vertex % width]);
    this.b = root.map((vertex) => rowAt[Math.floor(vertex / width)]);
  }

  separate(zone: number, close: Int32Array): void {
    const { a, b, clashes } = this;
    const origin = (PERIOD - 1 - b[zone]) * SPAN + PERIOD - 1 - a[zone];
    for (let i = 0; i < close.length; i++) clashes[origin + b[close[i]] * SPAN + a[close[i]]] = 1;
  }

  best(): Coloring | undefined {
    for (const bricks of allBricks()) {
      const repeatsAt = (index: number): boolean =>
        colorAt(bricks, (index % SPAN) - PERIOD + 1, Math.floor(index / SPAN) - PERIOD + 1) === 0;
      if (!this.clashes.some((clash, index) => clash && repeatsAt(index)))
        return this.paint(bricks);
    }
    return undefined;
  }

  /** Numbers the colors as they occur, so that a small grid waits out no unused one. */
  private paint(bricks: Bricks): Coloring {
    const numbers = new Int32Array(PERIOD * PERIOD);
    let colors = 0;
    const color = this.root.map((root, zone) => {
      if (root === NONE) return 1;
      const slot = colorAt(bricks, this.a[zone], this.b[zone]);
      numbers[slot] ||= ++colors;
      return numbers[slot];
    });
    return { color, colors: Math.max(1, colors) };
  }
}

function indexByPosition(cuts: readonly number[]): Int32Array {
  const index = new Int32Array(cuts[cuts.length - 1]);
  for (let i = 0; i + 1 < cuts.length; i++) index.fill(i, cuts[i], cuts[i + 1]);
  return index;
}
