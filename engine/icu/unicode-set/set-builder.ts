import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';
import {
  type CodePointSet,
  complement,
  difference,
  intersection,
  NO_CODE_POINTS,
  rangeSet,
  union,
  unionOf,
} from '../../text/code-point-set.ts';

/** Plain data. The strings are sorted by UTF-16 units, and none is a single code point; one may be empty. */
export interface UnicodeSet {
  readonly codePoints: CodePointSet;
  readonly strings: readonly string[];
}

export function withoutStrings(codePoints: CodePointSet): UnicodeSet {
  return { codePoints, strings: [] };
}

/** The code points that a set lacks. As in ICU, its strings are dropped. */
export function negated({ codePoints }: UnicodeSet): UnicodeSet {
  return withoutStrings(complement(codePoints));
}

const MAX_STRINGS = 100_000;
const SMALLEST_BATCH = 1024;
const STEPS_PER_BOUNDARY = 4;
const STEPS_PER_STRING = 40;

/** The members of one pair of brackets, so far. */
export class SetBuilder {
  readonly #budget: Budget;
  #merged = NO_CODE_POINTS;
  /** Additions wait until they are as large as what they join, so that a long list is not quadratic. */
  #waiting: CodePointSet[] = [];
  #waitingSize = 0;
  #strings = new Set<string>();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  addRange(first: number, last = first): void {
    this.#addCodePoints(rangeSet(first, last));
  }

  /** Takes text that is not a single code point. */
  addString(text: string): void {
    this.#budget.spend(STEPS_PER_STRING + text.length);
    if (this.#strings.add(text).size > MAX_STRINGS) {
      throw overLimit(`a Unicode set passed the limit of ${MAX_STRINGS} strings; narrow its ranges of strings`);
    }
  }

  add({ codePoints, strings }: UnicodeSet): void {
    this.#addCodePoints(codePoints);
    for (const text of strings) this.addString(text);
  }

  remove({ codePoints, strings }: UnicodeSet): void {
    this.#charge(codePoints.length, strings.length);
    this.#merged = difference(this.#merge(), codePoints);
    for (const text of strings) this.#strings.delete(text);
  }

  retain({ codePoints, strings }: UnicodeSet): void {
    this.#charge(codePoints.length, strings.length);
    this.#merged = intersection(this.#merge(), codePoints);
    this.#strings = new Set(strings.filter((text) => this.#strings.has(text)));
  }

  build(): UnicodeSet {
    return { codePoints: this.#merge(), strings: [...this.#strings].sort() };
  }

  #addCodePoints(codePoints: CodePointSet): void {
    if (codePoints.length === 0) return;
    this.#waiting.push(codePoints);
    this.#waitingSize += codePoints.length;
    if (this.#waitingSize > Math.max(SMALLEST_BATCH, this.#merged.length)) this.#merge();
  }

  #merge(): CodePointSet {
    this.#charge(this.#merged.length + this.#waitingSize, 0);
    this.#merged = union(this.#merged, unionOf(this.#waiting));
    this.#waiting = [];
    this.#waitingSize = 0;
    return this.#merged;
  }

  #charge(boundaries: number, strings: number): void {
    this.#budget.spend(boundaries * STEPS_PER_BOUNDARY + strings * STEPS_PER_STRING);
  }
}
