/** The first `length` of `items`. Hot loops take this, since a view would be a new object each time. */
export interface Ints {
  readonly items: Int32Array;
  readonly length: number;
}

/** A growing list of 32-bit integers, which keeps its room when it is emptied. */
export class IntList {
  /** Replaced when the list grows. */
  items = new Int32Array(16);
  length = 0;

  /** `claim` is told the bytes that growing will hold at once, and may refuse by throwing. */
  constructor(private readonly claim?: (bytes: number) => void) {}

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }

  pushPair(first: number, second: number): void {
    if (this.length + 2 > this.items.length) this.grow();
    const { items, length } = this;
    items[length] = first;
    items[length + 1] = second;
    this.length = length + 2;
  }

  /** Adds `count` items of any value, and gives the index of the first. */
  extend(count: number): number {
    while (this.length + count > this.items.length) this.grow();
    this.length += count;
    return this.length - count;
  }

  /** Valid until the next push. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  /** Empties the list and gives a copy of what it held. */
  take(): Int32Array {
    const copy = this.items.slice(0, this.length);
    this.length = 0;
    return copy;
  }

  private grow(): void {
    // Fresh memory is slow to touch, so a short list grows in few strides.
    const factor = this.items.length >= 256 && this.items.length < 2 ** 20 ? 4 : 2;
    this.claim?.((1 + factor) * this.items.byteLength);
    const grown = new Int32Array(factor * this.items.length);
    grown.set(this.items);
    this.items = grown;
  }
}
