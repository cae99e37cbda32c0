import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';

const MAX_LENGTH = 100_000;
const MAX_DEPTH = 400;
const MAX_REPEAT_COUNT = 100_000;
const MAX_WORK = 2_000_000;
const STEPS_PER_UNIT = 20;

/** The work that a state stands for, mostly for the sake of its memory. Following one link is one unit. */
export const STATE_WORK = 24;

export function checkLength(pattern: string): void {
  if (pattern.length > MAX_LENGTH) throw overLimit(`[pattern] may have at most ${MAX_LENGTH} characters`);
}

/** Keeps recursion far from the end of the stack. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw overLimit(`[pattern] may nest its groups and operators at most ${MAX_DEPTH} deep`);
}

export function checkRepeatCount(count: number): void {
  if (count > MAX_REPEAT_COUNT) throw overLimit(`[pattern] may have repeat counts of at most ${MAX_REPEAT_COUNT}`);
}

/** Counts the work on one pattern, whose automaton can be exponentially larger than its text. */
export class Work {
  readonly #budget?: Budget;
  #spent = 0;

  /** `budget` is shared with the other patterns of the same settings. */
  constructor(budget?: Budget) {
    this.#budget = budget;
  }

  spend(units: number): void {
    this.#budget?.spend(units * STEPS_PER_UNIT);
    this.#spent += units;
    if (this.#spent > MAX_WORK) {
      throw overLimit(
        `[pattern] is too complex: its automaton takes more than ${MAX_WORK} steps to build; ` +
          'lower its repeat counts, or use the [pattern] tokenizer',
      );
    }
  }
}
