import { IntList } from '../../int-list.ts';
import { NOBODY } from '../right-of-way.ts';

/** A move that was made and is still to be undone. */
export interface Footprint {
  readonly step: number;
  readonly from: number;
  /** The vertices of the idle agents that were skipped. */
  readonly over: readonly number[];
}

/** A stack of footprints. A long walk leaves millions, so most are kept as one bare number. */
export class Trail {
  /** The step of the last footprint, or 0. */
  lastStep = 0;
  /** The vertices left. If the agent waited before a move, minus the steps waited comes first. */
  private readonly moves = new IntList();
  /** The few footprints that are skips. */
  private readonly skips: Footprint[] = [];
  private lastSkip = 0;

  push(step: number, from: number, over: readonly number[]): void {
    if (step > this.lastStep + 1) this.moves.push(this.lastStep + 1 - step);
    this.moves.push(from);
    this.lastStep = step;
    if (over.length === 0) return;
    this.skips.push({ step, from, over });
    this.lastSkip = step;
  }

  /** The idle agents that the last move skipped, in the order of the way back. To come before `pop`. */
  takeSkipped(): readonly number[] {
    const { skips } = this;
    if (this.lastSkip !== this.lastStep) return NOBODY;
    const { over } = skips.pop() as Footprint;
    this.lastSkip = skips.at(-1)?.step ?? 0;
    return over.toReversed();
  }

  /** Takes the last footprint, and gives the vertex that was left. The trail must not be empty. */
  pop(): number {
    const { moves } = this;
    const from = moves.items[--moves.length];
    const hasWaited = moves.length > 0 && moves.items[moves.length - 1] < 0;
    this.lastStep += hasWaited ? moves.items[--moves.length] - 1 : -1;
    return from;
  }

  clear(): void {
    this.lastStep = this.lastSkip = this.moves.length = this.skips.length = 0;
  }

  /** The earliest first. */
  footprints(): Footprint[] {
    const skipIn = new Map(this.skips.map((skip) => [skip.step, skip]));
    const footprints: Footprint[] = [];
    let step = 0;
    for (const from of this.moves.view()) {
      step += from < 0 ? -from : 1;
      if (from >= 0) footprints.push(skipIn.get(step) ?? { step, from, over: NOBODY });
    }
    return footprints;
  }
}
