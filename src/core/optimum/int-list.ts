import { checkMemory } from './memory.ts';

/** A growing list of integers that keeps its room when it is emptied. */
export class IntList {
  /** Replaced when the list grows. */
  items = new Int32Array(256);
  length = 0;

  /** Adds a few items, and gives the index of the first. */
  extend(count: number): number {
    if (this.length + count > this.items.length) this.grow();
    this.length += count;
    return this.length - count;
  }

  private grow(): void {
    checkMemory(3 * this.items.byteLength);
    const items = new Int32Array(2 * this.items.length);
    items.set(this.items);
    this.items = items;
  }
}
