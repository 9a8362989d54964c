import { NONE } from '../graph/graph.ts';
import { IntList } from '../int-list.ts';
import { checkMemory } from './memory.ts';
import { FOREVER } from './timelines.ts';

/** A block is 2 to this power of vertices in a row. */
const BITS = 4;
const BLOCK = 1 << BITS;

/** A copy is the index of its integers: its level, the block's copy before it, and the steps. */
const LEVEL = 0;
const PREVIOUS = 1;
const STEPS = 2;

/** Ranks order by level first. Longer distances than this count as equal. */
export const RANKS_A_LEVEL = 2 ** 16;

/**
 * What the outlook's earliest steps were after each level. A level changes patches of the map, so only
 * the blocks that it touched are copied.
 */
export class LevelCopies {
  /** For each vertex, after the latest level. */
  readonly earliest: Int32Array;
  private readonly copies = new IntList(checkMemory);
  /** For each block. */
  private readonly latest: Int32Array;
  private readonly touched = new IntList();

  constructor(size: number) {
    this.latest = new Int32Array(Math.ceil(size / BLOCK)).fill(NONE);
    this.earliest = new Int32Array(this.latest.length * BLOCK).fill(FOREVER);
  }

  clear(): void {
    const { earliest, latest, touched } = this;
    for (let i = 0; i < touched.length; i++) {
      const block = touched.items[i];
      latest[block] = NONE;
      for (let v = block << BITS, end = v + BLOCK; v < end; v++) earliest[v] = FOREVER;
    }
    touched.length = this.copies.length = 0;
  }

  /** To be called after each level, with the vertices that it reached sooner. */
  keep(level: number, vertices: Int32Array, count: number): void {
    const { latest } = this;
    const first = this.copies.length;
    for (let i = 0; i < count; i++) {
      const block = vertices[i] >> BITS;
      if (latest[block] < first) this.copy(block, level);
    }
  }

  /** The lowest level that can be on `vertex` by `step`, then how far away it is. Lower is better. */
  rank(vertex: number, step: number): number {
    const earliest = this.earliest[vertex];
    if (earliest === FOREVER) return FOREVER;
    const by = Math.max(step, earliest);
    const { items } = this.copies;
    const place = STEPS + (vertex & (BLOCK - 1));
    let copy = this.latest[vertex >> BITS];
    for (let other = items[copy + PREVIOUS]; other !== NONE; other = items[other + PREVIOUS]) {
      if (items[other + place] > by) break;
      copy = other;
    }
    return items[copy + LEVEL] * RANKS_A_LEVEL + Math.min(items[copy + place], RANKS_A_LEVEL - 1);
  }

  private copy(block: number, level: number): void {
    const { earliest, latest } = this;
    if (latest[block] === NONE) this.touched.push(block);
    const copy = this.copies.extend(STEPS + BLOCK);
    const { items } = this.copies;
    items[copy + LEVEL] = level;
    items[copy + PREVIOUS] = latest[block];
    latest[block] = copy;
    for (let i = 0; i < BLOCK; i++) items[copy + STEPS + i] = earliest[(block << BITS) + i];
  }
}
