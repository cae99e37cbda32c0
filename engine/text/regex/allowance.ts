import { overLimit } from '../../errors.ts';

const UNITS = 4_000_000;
const UNITS_PER_BYTE = 4;

/** Bounds the time that compiling takes, and the size of the result: 1 MB. Patterns of one component share one. */
export class Allowance {
  #left = UNITS;

  /** A unit is about one boundary of a set, read or written. */
  work(units: number): void {
    this.#left -= units;
    if (this.#left < 0) {
      throw overLimit(
        'the pattern is too large to compile within 1 MB; shorten it, or use fewer large character classes',
      );
    }
  }

  keep(bytes: number): void {
    this.work(bytes * UNITS_PER_BYTE);
  }
}
