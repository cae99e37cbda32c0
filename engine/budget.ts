import { overLimit } from './errors.ts';
import { keepShape } from './keep-shape.ts';

export interface BudgetLimits {
  /** Units of work. One is about 10 ns: a character scanned or a regex instruction. */
  readonly steps: number;
  /** Tokens in one stream, at about 100 bytes each. */
  readonly tokens: number;
  /** UTF-16 units of text that stages make on top of their input. */
  readonly text: number;
}

/** Keeps one run far below an isolate's 128 MB, and under 2 s of CPU. */
export const RUN_LIMITS: BudgetLimits = { steps: 80_000_000, tokens: 300_000, text: 12_000_000 };

/** A stored index is compiled once, so that may take a few seconds. */
export const STORED_INDEX_LIMITS: BudgetLimits = {
  ...RUN_LIMITS,
  steps: 5 * RUN_LIMITS.steps,
  text: 5 * RUN_LIMITS.text,
};

/** Counts a run's work, since clocks stand still on the platform. Each method throws once its limit is passed. */
export class Budget {
  readonly #limits: BudgetLimits;
  #stepsLeft: number;
  #textMade = 0;

  constructor(limits = RUN_LIMITS) {
    this.#limits = limits;
    this.#stepsLeft = limits.steps;
  }

  /** A hot loop may count down from this in a local variable, and `spend` the difference when it ends. */
  get stepsLeft(): number {
    return this.#stepsLeft;
  }

  get textMade(): number {
    return this.#textMade;
  }

  /** Gives a function that takes the counts back to where they are now. */
  mark(): () => void {
    const [stepsLeft, textMade] = [this.#stepsLeft, this.#textMade];
    return () => {
      this.#stepsLeft = stepsLeft;
      this.#textMade = textMade;
    };
  }

  /** For work that can grow faster than the input. The pipeline itself charges each stage for one pass. */
  spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft < 0) {
      throw overLimit(
        `analysis passed the work limit of ${this.#limits.steps} steps; ` +
          'send less text, or simplify the chain and its patterns',
      );
    }
  }

  /** For a stream that is growing: call it with the length so far, inside the loop that adds tokens. */
  holdTokens(count: number): void {
    if (count > this.#limits.tokens) {
      throw overLimit(
        `analysis passed the limit of ${this.#limits.tokens} tokens in one stage; ` +
          'send less text, or drop filters that multiply tokens',
      );
    }
  }

  /** For text beyond the size of the input, such as n-grams or replacements: call it before making the text. */
  makeText(length: number): void {
    this.#textMade += length;
    if (this.#textMade > this.#limits.text) {
      throw overLimit(
        `analysis passed the limit of ${this.#limits.text} added characters; ` +
          'send less text, or drop stages that multiply it',
      );
    }
  }
}

keepShape(new Budget());
