import type { SweepRow } from './run-case.ts';
import type { SweepCase } from './spec.ts';

/** A thread that runs one case at a time. */
export type Lane = (sweepCase: SweepCase) => Promise<SweepRow[]>;

export function inSweepOrder(rows: readonly SweepRow[]): SweepRow[] {
  return rows.toSorted((a, b) => a.case - b.case);
}

/** Hands each case to the next free lane. The rows come back in the order of the cases. */
export async function runOnLanes(
  cases: readonly SweepCase[],
  lanes: readonly Lane[],
  onRows: (rows: readonly SweepRow[]) => void,
): Promise<SweepRow[]> {
  const waiting = cases.values();
  const all: SweepRow[] = [];
  const drain = async (lane: Lane): Promise<void> => {
    for (const sweepCase of waiting) {
      const rows = await lane(sweepCase);
      all.push(...rows);
      onRows(rows);
    }
  };
  await Promise.all(lanes.map(drain));
  return inSweepOrder(all);
}
