import { IntList, type Ints } from '../int-list.ts';
import { checkMemory } from './memory.ts';
import { FOREVER } from './timelines.ts';

/** A page is 2 to this power of vertices in a row. */
const BITS = 9;
const PAGE = 1 << BITS;

/** Ranks order by level first. Longer distances than this count as equal. */
export const RANKS_A_LEVEL = 2 ** 16;

/**
 * What the outlook's earliest steps were after each level. A level changes patches of the map, so only
 * the pages that it touched are copied, and it shares the others with the level before.
 */
export class LevelCopies {
  /** For each vertex, after the latest level. */
  readonly earliest: Int32Array;
  /** The first copy is of a page that nobody has reached. */
  private readonly copies = new IntList(checkMemory);
  /** For each level in turn, and for each page: where its copy begins. */
  private readonly places = new IntList(checkMemory);
  /** The same for the latest level. */
  private readonly latest: Int32Array;
  private readonly touched = new IntList();
  /** The level that was last looked up. The next one is usually close by. */
  private finger = 0;

  constructor(size: number) {
    this.latest = new Int32Array(Math.ceil(size / PAGE));
    this.earliest = new Int32Array(this.latest.length * PAGE).fill(FOREVER);
    this.copies.extend(PAGE);
    this.copies.items.fill(FOREVER);
  }

  clear(): void {
    const { earliest, latest, touched } = this;
    for (let i = 0; i < touched.length; i++) {
      const page = touched.items[i];
      latest[page] = 0;
      earliest.fill(FOREVER, page * PAGE, (page + 1) * PAGE);
    }
    touched.length = this.places.length = this.finger = 0;
    this.copies.length = PAGE;
  }

  /** To be called after each level, with the vertices that it reached sooner. */
  keep({ items, length }: Ints): void {
    const { latest, places } = this;
    const first = this.copies.length;
    for (let i = 0; i < length; i++) {
      if (latest[items[i] >> BITS] < first) this.copy(items[i] >> BITS);
    }
    const row = places.extend(latest.length);
    places.items.set(latest, row);
  }

  /** The lowest level that can be on `vertex` by `step`, then how far away it is. Lower is better. */
  rank(vertex: number, step: number): number {
    const earliest = this.earliest[vertex];
    if (earliest === FOREVER) return FOREVER;
    const by = Math.max(step, earliest);
    let level = this.finger;
    while (level > 0 && this.stepOf(vertex, level - 1) <= by) level--;
    let distance = this.stepOf(vertex, level);
    while (distance > by) distance = this.stepOf(vertex, ++level);
    this.finger = level;
    return level * RANKS_A_LEVEL + Math.min(distance, RANKS_A_LEVEL - 1);
  }

  private stepOf(vertex: number, level: number): number {
    const place = this.places.items[level * this.latest.length + (vertex >> BITS)];
    return this.copies.items[place + (vertex & (PAGE - 1))];
  }

  private copy(page: number): void {
    const { earliest, latest, copies } = this;
    if (latest[page] === 0) this.touched.push(page);
    latest[page] = copies.extend(PAGE);
    copies.items.set(earliest.subarray(page * PAGE, (page + 1) * PAGE), latest[page]);
  }
}
