import { keepShape } from '../keep-shape.ts';

const MAX_OFFSET = 2 ** 30 - 1;

/** Leads offsets in a char filter's output back to its input, as a step function. */
export class OffsetMap {
  readonly #offsets: number[] = [];
  readonly #shifts: number[] = [];
  /** The shift at each of those offsets, leaving out text that was deleted right there. */
  readonly #shiftsBeforeDeletion: number[] = [];
  /** The step that the last look-up found. Tokens come in order, so the next one mostly falls on it too. */
  #stepStart = 0;
  #stepEnd = 0;
  #stepShift = 0;

  /** From `offset` on, input offset = output offset + `shift`. Offsets come in order, and a repeat replaces. */
  shiftFrom(offset: number, shift: number, isDeletion = false): void {
    this.#stepEnd = 0;
    let last = this.#offsets.length - 1;
    if (last < 0 || this.#offsets[last] !== offset) {
      this.#shiftsBeforeDeletion.push(last < 0 ? 0 : this.#shifts[last]);
      this.#offsets[++last] = offset;
    }
    this.#shifts[last] = shift;
    if (!isDeletion) this.#shiftsBeforeDeletion[last] = shift;
  }

  /** A token that ends just before deleted text takes that text in, unless it `stopsShort`. */
  correct(offset: number, stopsShort = false): number {
    if (offset > this.#stepStart && offset < this.#stepEnd) return Math.max(0, offset + this.#stepShift);
    const offsets = this.#offsets;
    let low = 0;
    let high = offsets.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (offsets[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return offset;
    this.#stepStart = offsets[low - 1];
    this.#stepEnd = low < offsets.length ? offsets[low] : MAX_OFFSET;
    this.#stepShift = this.#shifts[low - 1];
    const shifts = stopsShort && offsets[low - 1] === offset ? this.#shiftsBeforeDeletion : this.#shifts;
    // Inserted text maps to the unit before it, and at the very start there is none.
    return Math.max(0, offset + shifts[low - 1]);
  }
}

keepShape(new OffsetMap());
