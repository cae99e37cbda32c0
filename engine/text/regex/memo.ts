const NO_BITS = new Int32Array(0);

/** The positions from which another round of a loop has failed. As in Java, this keeps `(a+)+b` from blowing up. */
export class FailureMemo {
  readonly #slots: number;
  #bits = NO_BITS;
  /** The words that may hold bits. */
  #low = 0;
  #high = 0;

  constructor(slots: number) {
    this.#slots = slots;
  }

  has(slot: number, position: number): boolean {
    const bit = position * this.#slots + slot;
    return bit >>> 5 < this.#high && (this.#bits[bit >>> 5] & (1 << bit)) !== 0;
  }

  add(slot: number, position: number): void {
    const bit = position * this.#slots + slot;
    const word = bit >>> 5;
    if (word >= this.#bits.length) {
      const bits = new Int32Array(word + (word >>> 1) + 16);
      bits.set(this.#bits);
      this.#bits = bits;
    }
    this.#bits[word] |= 1 << bit;
    this.#low = this.#high === 0 ? word : Math.min(this.#low, word);
    this.#high = Math.max(this.#high, word + 1);
  }

  clear(): void {
    if (this.#high > 0) this.#bits.fill(0, this.#low, this.#high);
    this.#high = 0;
  }
}
