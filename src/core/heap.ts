/**
 * A binary heap of integers that gives the lowest rank first. The order of equal ranks decides which
 * of several optimal schedules is found, and so what a shared link shows. That is why this is not a
 * library's heap: flatqueue, for one, leaves a newcomer below its equals, and this lifts it above.
 */
export class Heap {
  size = 0;
  private items = new Int32Array(16);
  private ranks = new Float64Array(16);

  /** The item that `pop` would give. The heap must not be empty. */
  get top(): number {
    return this.items[0];
  }

  /** The rank of the item that `pop` would give. The heap must not be empty. */
  get lowestRank(): number {
    return this.ranks[0];
  }

  push(item: number, rank: number): void {
    if (this.size === this.items.length) this.grow();
    const { items, ranks } = this;
    let i = this.size++;
    while (i > 0 && ranks[(i - 1) >> 1] >= rank) {
      items[i] = items[(i - 1) >> 1];
      ranks[i] = ranks[(i - 1) >> 1];
      i = (i - 1) >> 1;
    }
    items[i] = item;
    ranks[i] = rank;
  }

  /** The heap must not be empty. */
  pop(): number {
    const { items, ranks } = this;
    const first = items[0];
    const size = --this.size;
    const rank = ranks[size];
    let i = 0;
    for (let child = 1; child < size; child = 2 * i + 1) {
      // No `if`, which the processor would guess wrong half the time.
      child += Number(child + 1 < size) & Number(ranks[child + 1] < ranks[child]);
      if (ranks[child] >= rank) break;
      items[i] = items[child];
      ranks[i] = ranks[child];
      i = child;
    }
    items[i] = items[size];
    ranks[i] = rank;
    return first;
  }

  private grow(): void {
    const { items, ranks, size } = this;
    this.items = new Int32Array(2 * size);
    this.ranks = new Float64Array(2 * size);
    this.items.set(items);
    this.ranks.set(ranks);
  }
}
