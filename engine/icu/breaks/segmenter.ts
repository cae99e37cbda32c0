import type { Budget } from '../../budget.ts';
import { isHighSurrogate, unitCount } from '../../text/strings.ts';
import { characterAt, type Passage } from '../passage.ts';
import { BLOCK_BITS, BLOCK_SIZE, type BreakAutomaton, DEAD, END_OF_TEXT, MATCH, START } from './automaton.ts';

const STEPS_PER_REREAD = 2;

/** Finds boundaries by rules, one after the other. One instance serves one text. */
export class Segmenter {
  /** The `{status}` of the segment just found. */
  status = 0;
  /** Where its first character of `$dictionary` stands. Not before its end, if it has none. */
  dictionaryStart = 0;
  readonly #automaton: BreakAutomaton;
  readonly #budget: Budget;
  /** By slot, where a `/` was last passed. A quirk: they are kept from one segment to the next. */
  readonly #slashes: number[] = [];

  constructor(automaton: BreakAutomaton, budget: Budget) {
    this.#automaton = automaton;
    this.#budget = budget;
  }

  /** Call it before turning to another text, or to another run of the same. */
  reset(): void {
    if (this.#slashes.length > 0) this.#slashes.length = 0;
  }

  /** The end of the segment that begins at `start`, in a run that ends at `limit` and splits no surrogate pair. */
  next({ units }: Passage, start: number, limit: number): number {
    const { blocks, classes, inDictionary, moves, outcomes, slots, statuses } = this.#automaton;
    const classCount = inDictionary.length;
    let end = start;
    let endState = DEAD;
    let dictionaryStart = limit;
    let index = start;
    for (let state = START, kind = -1; kind !== END_OF_TEXT; ) {
      if (index < limit) {
        const codePoint = characterAt(units, index, limit);
        kind = classOf(blocks, classes, codePoint);
        if (index < dictionaryStart && inDictionary[kind] === 1) dictionaryStart = index;
        index += unitCount(codePoint);
      } else {
        kind = END_OF_TEXT;
      }
      state = moves[state * classCount + kind];
      if (state === DEAD) break;
      const outcome = outcomes[state];
      if (outcome === MATCH) {
        // Text for a dictionary has no spaces, so it stays in one state for a whole phrase.
        if (dictionaryStart < index) index = this.#endOfStay(state, units, index, limit);
        end = index;
        endState = state;
      } else if (outcome > MATCH && this.#slashes[outcome] > start) {
        // Where the slash was not passed since `start`, ICU goes back and loops or fails. Here it is no match.
        end = this.#slashes[outcome];
        endState = state;
        break;
      }
      if (slots[state] !== 0) this.#slashes[slots[state]] = index;
    }
    // A character that no rule matches is a segment by itself.
    if (end === start) end += unitCount(characterAt(units, start, limit));
    // What lies past the end is read again, which some rules make quadratic.
    if (index > end + 2) this.#budget.spend((index - end) * STEPS_PER_REREAD);
    this.status = statuses[endState];
    this.dictionaryStart = dictionaryStart;
    return end;
  }

  /** Passes the units that lead from a state back to it, up to a surrogate. No step here waits for the one before. */
  #endOfStay(state: number, units: Uint16Array, from: number, limit: number): number {
    const { blocks, classes, inDictionary, moves } = this.#automaton;
    const row = state * inDictionary.length;
    for (let index = from; index < limit; index++) {
      const unit = units[index];
      if (isHighSurrogate(unit) || moves[row + classOf(blocks, classes, unit)] !== state) return index;
    }
    return limit;
  }
}

function classOf(blocks: Uint16Array, classes: Uint16Array, codePoint: number): number {
  return classes[(blocks[codePoint >> BLOCK_BITS] << BLOCK_BITS) | (codePoint & (BLOCK_SIZE - 1))];
}
