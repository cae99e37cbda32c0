import type { Budget } from '../../budget.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';
import { type Automaton, DEAD } from './automaton.ts';

/** Finds the token that begins at a place in one text. */
export interface Matcher {
  /** The end of the longest match within `start` to `limit`, or `start` if there is none. */
  match(start: number, limit: number): number;
  /** A quick way past characters that begin no token. It may stop early, and gives `limit` at most. */
  skip?(start: number, limit: number): number;
  /** The name of the rule that matched last. */
  readonly rule: string;
  /** Whether the last attempt ran into its limit, and would have read on. */
  readonly starved: boolean;
}

/** Attempts up to this long are covered by the charge for one pass over the text. */
export const SHORT_SCAN = 16;

/**
 * Runs an automaton over one text.
 *
 * Trying every start is quadratic where a long stretch leads to no match, as in a line of underscores. So the scanner
 * remembers its last such detour, and an attempt that falls into step with it skips to its end (after Reps,
 * "Maximal-munch" tokenization in linear time). What is still read twice is charged to the budget.
 */
export class Scanner implements Matcher {
  rule = '';
  starved = false;
  readonly #automaton: Automaton;
  readonly #text: string;
  readonly #budget: Budget;
  // From `state` at `start`, the automaton accepts nothing more and is in `endState` at `end`.
  #detour = { start: 0, state: DEAD, end: 0, endState: DEAD };

  constructor(automaton: Automaton, text: string, budget: Budget) {
    this.#automaton = automaton;
    this.#text = text;
    this.#budget = budget;
  }

  skip(start: number, limit: number): number {
    const { classes, transitions, start: state } = this.#automaton;
    const text = this.#text;
    let index = start;
    for (; index < limit; index++) {
      const unit = text.charCodeAt(index);
      if (isHighSurrogate(unit) || transitions[state + classes.bmp[unit]] !== DEAD) break;
    }
    return index;
  }

  match(start: number, limit: number): number {
    const detour = this.#detour;
    if (start < detour.end && start >= detour.start && limit >= detour.end) return this.#matchOnDetour(start, limit);
    return this.#resume(start, this.#automaton.start, limit, start, this.#automaton.start);
  }

  /** Reads on from `state` at `from`. The best match so far is `matchState` at `matchEnd`. */
  #resume(from: number, fromState: number, limit: number, matchEnd: number, matchState: number): number {
    const automaton = this.#automaton;
    const { classes, transitions, firstAccepting } = automaton;
    const { bmp } = classes;
    const text = this.#text;
    let index = from;
    let state = fromState;
    let end = matchEnd;
    let accepted = matchState;
    while (index < limit) {
      const unit = text.charCodeAt(index);
      if (isHighSurrogate(unit)) {
        const codePoint = codePointAt(text, index);
        state = transitions[state + classes.get(codePoint)];
        index += unitCount(codePoint);
      } else {
        state = transitions[state + bmp[unit]];
        index++;
      }
      if (state >= firstAccepting) {
        end = index;
        accepted = state;
      } else if (state === DEAD) break;
    }
    if (index - matchEnd > SHORT_SCAN) {
      this.#budget.spend(index - from);
      if (index - end > SHORT_SCAN) this.#detour = { start: end, state: accepted, end: index, endState: state };
    }
    this.rule = automaton.ruleOf(accepted);
    this.starved = state !== DEAD && automaton.isOpen(state);
    return end;
  }

  #matchOnDetour(start: number, limit: number): number {
    const automaton = this.#automaton;
    const text = this.#text;
    const detour = this.#detour;
    while (detour.start < start) {
      const codePoint = codePointAt(text, detour.start);
      detour.state = automaton.step(detour.state, codePoint);
      detour.start += unitCount(codePoint);
    }

    let index = start;
    let state = automaton.start;
    let end = start;
    let accepted = state;
    for (let earlier = detour.state; state !== DEAD && index < detour.end && index - start < SHORT_SCAN; ) {
      if (state === earlier) return this.#resume(detour.end, detour.endState, limit, end, accepted);
      const codePoint = codePointAt(text, index);
      state = automaton.step(state, codePoint);
      earlier = automaton.step(earlier, codePoint);
      index += unitCount(codePoint);
      if (state >= automaton.firstAccepting) {
        end = index;
        accepted = state;
      }
    }
    return this.#resume(index, state, limit, end, accepted);
  }
}
