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
  private readonly isChanged: Uint8Array;
  /** The level that was last looked up. The next one is usually close by. */
  private finger = 0;

  constructor(size: number) {
    this.latest = new Int32Array(Math.ceil(size / PAGE));
    this.isChanged = new Uint8Array(this.latest.length);
    this.earliest = new Int32Array(this.latest.length * PAGE).fill(FOREVER);
  }

  /** To be called before the first level. */
  clear(): void {
    const { earliest, latest } = this;
    for (let page = 0; page < latest.length; page++) {
      if (latest[page] !== 0) earliest.fill(FOREVER, page * PAGE, (page + 1) * PAGE);
    }
    latest.fill(0);
    this.isChanged.fill(0);
    this.places.length = this.finger = 0;
    this.copies.length = 0;
    this.copies.extend(PAGE);
    this.copies.items.fill(FOREVER, 0, PAGE);
  }

  /** To be called after each level, with the vertices that it reached sooner. */
  keep(vertices: Ints): void {
    const { earliest, latest, places, copies, isChanged } = this;
    markPages(vertices, isChanged);
    for (let page = isChanged.indexOf(1); page >= 0; page = isChanged.indexOf(1, page)) {
      isChanged[page] = 0;
      latest[page] = copies.extend(PAGE);
      copies.items.set(earliest.subarray(page * PAGE, (page + 1) * PAGE), latest[page]);
    }
    const row = places.extend(latest.length);
    places.items.set(latest, row);
  }

  /** The lowest level that can be on `vertex` by `step`, then how far away it is. Lower is better. */
  rank(vertex: number, step: number): number {
    const earliest = this.earliest[vertex];
    if (earliest === FOREVER) return FOREVER;
    const by = Math.max(step, earliest);
    const places = this.places.items;
    const copies = this.copies.items;
    const pages = this.latest.length;
    const offset = vertex & (PAGE - 1);
    let level = this.finger;
    let row = level * pages + (vertex >> BITS);
    for (; level > 0 && copies[places[row - pages] + offset] <= by; level--) row -= pages;
    for (; copies[places[row] + offset] > by; level++) row += pages;
    this.finger = level;
    return level * RANKS_A_LEVEL + Math.min(copies[places[row] + offset], RANKS_A_LEVEL - 1);
  }
}

function markPages({ items, length }: Ints, isChanged: Uint8Array): void {
  for (let i = 0; i < length; i++) isChanged[items[i] >> BITS] = 1;
}
