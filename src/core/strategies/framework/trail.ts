import { IntList } from '../../int-list.ts';
import { NOBODY } from '../right-of-way.ts';

/** A move that was made and is still to be undone. */
export interface Footprint {
  readonly step: number;
  readonly from: number;
  /** The vertices of the idle agents that were skipped. */
  readonly over: readonly number[];
}

/** A stretch that is over is four integers: its `lastStep`, `lastFrom`, `hop` and `count`. */
const STRIDE = 4;

/**
 * A stack of footprints. A long walk leaves millions, so they are kept as stretches: moves in one
 * direction, without a pause.
 */
export class Trail {
  /** The step of the last footprint, or 0. */
  lastStep = 0;
  private lastFrom = 0;
  /** The last stretch: the difference from each vertex to the next, and the number of its moves. */
  private hop = 0;
  private count = 0;
  private lastSkip = 0;
  private readonly earlier = new IntList();
  /** The few footprints that are skips. */
  private readonly skips: Footprint[] = [];

  push(step: number, from: number, over: readonly number[]): void {
    const { count, lastFrom, lastStep } = this;
    if (count > 0 && (step > lastStep + 1 || (count > 1 && from - lastFrom !== this.hop))) {
      this.earlier.pushPair(lastStep, lastFrom);
      this.earlier.pushPair(this.hop, count);
      this.count = 0;
    }
    this.count++;
    this.hop = from - lastFrom;
    this.lastFrom = from;
    this.lastStep = step;
    if (over.length === 0) return;
    this.skips.push({ step, from, over });
    this.lastSkip = step;
  }

  /** The idle agents that the last move skipped, in the order of the way back. To come before `pop`. */
  takeSkipped(): readonly number[] {
    if (this.lastSkip !== this.lastStep) return NOBODY;
    const { over } = this.skips.pop() as Footprint;
    this.lastSkip = this.skips.at(-1)?.step ?? 0;
    return over.toReversed();
  }

  /** Takes the last footprint, and gives the vertex that was left. The trail must not be empty. */
  pop(): number {
    const from = this.lastFrom;
    this.lastFrom -= this.hop;
    this.lastStep--;
    if (--this.count === 0) this.resumeEarlier();
    return from;
  }

  clear(): void {
    this.lastStep = this.lastSkip = this.count = this.earlier.length = this.skips.length = 0;
  }

  /** The earliest first. */
  footprints(): Footprint[] {
    const skipIn = new Map(this.skips.map((skip) => [skip.step, skip]));
    const stretches = [...this.earlier.view(), this.lastStep, this.lastFrom, this.hop, this.count];
    const footprints: Footprint[] = [];
    for (let i = 0; i < stretches.length; i += STRIDE) {
      const [lastStep, lastFrom, hop, count] = stretches.slice(i, i + STRIDE);
      for (let back = count - 1; back >= 0; back--) {
        const step = lastStep - back;
        footprints.push(skipIn.get(step) ?? { step, from: lastFrom - back * hop, over: NOBODY });
      }
    }
    return footprints;
  }

  private resumeEarlier(): void {
    const { earlier } = this;
    this.lastStep = 0;
    if (earlier.length === 0) return;
    earlier.length -= STRIDE;
    const { items, length } = earlier;
    this.lastStep = items[length];
    this.lastFrom = items[length + 1];
    this.hop = items[length + 2];
    this.count = items[length + 3];
  }
}
