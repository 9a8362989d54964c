/**
 * A binary heap of integers that gives the lowest rank first. The order of equal ranks decides which
 * of several optimal schedules is found, and so what a shared link shows. That is why this is not a
 * library's heap: flatqueue, for one, leaves a newcomer below its equals, and this lifts it above.
 */
export class Heap {
  size = 0;
  // Plain arrays, in which whole ranks stay integers. A Float64Array boxes each in code that is still cold.
  private readonly items: number[] = [];
  private readonly ranks: number[] = [];

  /** The rank of the item that `pop` would give. The heap must not be empty. */
  get lowestRank(): number {
    return this.ranks[0];
  }

  push(item: number, rank: number): void {
    const { items, ranks } = this;
    let i = this.size++;
    if (i === items.length) {
      items.push(item);
      ranks.push(rank);
    }
    for (let above = (i - 1) >> 1; i > 0 && ranks[above] >= rank; above = (i - 1) >> 1) {
      items[i] = items[above];
      ranks[i] = ranks[above];
      i = above;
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
}
