import { CodePointTable, decodeIntegers } from '../../text/code-point-table.ts';

/**
 * The generated form of a grammar from dicts/grammars. State 0 is dead, state 1 starts, and those that accept are last.
 */
export type EncodedAutomaton = {
  readonly rules: readonly string[];
  /** The class of each code point, as runs. */
  readonly classes: string;
  /** For each state, the rule that it accepts, from 1, or 0. */
  readonly accepts: string;
  /** For each state and class, the next state. */
  readonly transitions: string;
};

export const DEAD = 0;

/** A deterministic automaton. A state is the index of its row shifted left, so that a step is one sum and one load. */
export class Automaton {
  readonly classes: CodePointTable;
  readonly transitions: Uint16Array;
  readonly start: number;
  /** This state and all above it accept. */
  readonly firstAccepting: number;
  /** The distance from one state to the next in `transitions`. */
  readonly rowLength: number;
  /** The names of the rules, after '' for none. */
  readonly rules: readonly string[];
  readonly #shift: number;
  readonly #accepted: Int32Array;
  readonly #open: Uint8Array;

  constructor({ rules, classes, accepts, transitions }: EncodedAutomaton) {
    const accepted = decodeIntegers(accepts);
    const targets = decodeIntegers(transitions);
    const width = targets.length / accepted.length;
    const shift = Math.ceil(Math.log2(width));
    this.classes = new CodePointTable(classes);
    this.transitions = new Uint16Array(accepted.length << shift);
    this.start = 1 << shift;
    this.firstAccepting = accepted.findIndex((rule) => rule > 0) << shift;
    this.rowLength = 1 << shift;
    this.rules = ['', ...rules];
    this.#shift = shift;
    this.#accepted = accepted;
    this.#open = new Uint8Array(accepted.length);
    targets.forEach((target, cell) => {
      const row = Math.floor(cell / width);
      this.transitions[(row << shift) + (cell % width)] = target << shift;
      if (target !== DEAD) this.#open[row] = 1;
    });
  }

  step(state: number, codePoint: number): number {
    return this.transitions[state + this.classes.get(codePoint)];
  }

  /** The name of the rule that a state accepts, or ''. */
  ruleOf(state: number): string {
    return this.rules[this.ruleIndexOf(state)];
  }

  ruleIndexOf(state: number): number {
    return this.#accepted[state >> this.#shift];
  }

  /** Whether any character leads on from a state. */
  isOpen(state: number): boolean {
    return this.#open[state >> this.#shift] === 1;
  }
}
