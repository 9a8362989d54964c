/** A binary heap that gives the lowest `rank` first. */
export class Heap<T extends { readonly rank: number }> {
  private readonly items: T[] = [];

  push(item: T): void {
    const { items } = this;
    let i = items.length;
    while (i > 0 && items[(i - 1) >> 1].rank >= item.rank) {
      items[i] = items[(i - 1) >> 1];
      i = (i - 1) >> 1;
    }
    items[i] = item;
  }

  pop(): T | undefined {
    const { items } = this;
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    const first = items[0];
    let i = 0;
    for (let child = 1; child < items.length; child = 2 * i + 1) {
      if (child + 1 < items.length && items[child + 1].rank < items[child].rank) child++;
      if (items[child].rank >= last.rank) break;
      items[i] = items[child];
      i = child;
    }
    items[i] = last;
    return first;
  }
}
