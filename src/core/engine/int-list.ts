/** A growing list of 32-bit integers. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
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
}
