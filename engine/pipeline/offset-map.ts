/** Leads offsets in a char filter's output back to its input, as a step function. */
export class OffsetMap {
  readonly #offsets: number[] = [];
  readonly #shifts: number[] = [];

  /** From `offset` on, input offset = output offset + `shift`. Offsets come in order, and a repeat replaces. */
  shiftFrom(offset: number, shift: number): void {
    const last = this.#offsets.length - 1;
    if (last >= 0 && this.#offsets[last] === offset) {
      this.#shifts[last] = shift;
    } else {
      this.#offsets.push(offset);
      this.#shifts.push(shift);
    }
  }

  correct(offset: number): number {
    const offsets = this.#offsets;
    let low = 0;
    let high = offsets.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (offsets[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    // Inserted text maps to the unit before it, and at the very start there is none.
    return low === 0 ? offset : Math.max(0, offset + this.#shifts[low - 1]);
  }
}
