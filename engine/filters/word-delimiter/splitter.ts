// Finds the subwords of a term, by the rules of Lucene's word delimiters.
import type { Budget } from '../../budget.ts';
import { unitAt } from '../../text/code-units.ts';
import { wordMatcher } from '../../text/word-set.ts';
import { ALPHA, ALPHANUM, CharacterTypes, DELIMITER, DIGIT, UPPER } from './character-types.ts';
import type { DelimiterRules } from './options.ts';
import { PieceList } from './pieces.ts';

const APOSTROPHE = 0x27;
const SMALL_S = 0x73;
const CAPITAL_S = 0x53;
const POSSESSIVE_LENGTH = 2;

export class Splitter {
  readonly #rules: DelimiterRules;
  readonly #types: CharacterTypes;
  /** For each character type, the types that may follow it within a subword. */
  readonly #followers = new Uint8Array(ALPHANUM + 1);
  readonly #isProtected: ((term: string) => boolean) | undefined;

  constructor(rules: DelimiterRules) {
    const { typeOverrides, protectedWords, protectAnyCase, splitOnCaseChange, splitOnNumerics } = rules;
    this.#rules = rules;
    this.#types = new CharacterTypes(typeOverrides);
    this.#isProtected = protectedWords.length > 0 ? wordMatcher(protectedWords, protectAnyCase) : undefined;
    for (let type = 1; type <= ALPHANUM; type++) {
      const takesLetters = type & (splitOnCaseChange ? UPPER : ALPHA) || (type & DIGIT && !splitOnNumerics);
      const takesDigits = type & ALPHA && !splitOnNumerics;
      this.#followers[type] = type | (takesLetters ? ALPHA : 0) | (takesDigits ? DIGIT : 0);
    }
  }

  /** Whether the term is protected, or is one subword with nothing around it. */
  leavesWhole(term: string): boolean {
    const { length } = term;
    if (length > 0 && this.#subwordEnd(term, 0, length) === length) return true;
    return this.#isProtected?.(term) ?? false;
  }

  /** The parts and catenations that the options ask for, or undefined if the term has nothing but delimiters. */
  split(term: string, budget: Budget): PieceList | undefined {
    let limit = term.length;
    while (limit > 0 && this.#typeAt(term, limit - 1) === DELIMITER) limit--;
    if (limit === 0) return undefined;

    const list = new PieceList(term, this.#rules, budget);
    const first = this.#skipDelimiters(term, 0, limit);
    const stemEnd = this.#isPossessive(term, limit - POSSESSIVE_LENGTH, limit) ? limit - POSSESSIVE_LENGTH : limit;
    for (let start = first; start < limit; ) {
      const end = this.#subwordEnd(term, start, limit);
      if (start === first && end === stemEnd) {
        list.addLoneSubword(start, end);
        return list;
      }
      const type = this.#typeAt(term, start);
      list.addSubword(start, end, type & ALPHA ? type | ALPHA : type);
      start = this.#skipDelimiters(term, this.#isPossessive(term, end, limit) ? end + POSSESSIVE_LENGTH : end, limit);
    }
    list.finish();
    return list;
  }

  #typeAt(term: string, index: number): number {
    return this.#types.of(unitAt(term, index));
  }

  #skipDelimiters(term: string, from: number, limit: number): number {
    let index = from;
    while (index < limit && this.#typeAt(term, index) === DELIMITER) index++;
    return index;
  }

  #subwordEnd(term: string, start: number, limit: number): number {
    let allowed = ALPHANUM;
    for (let index = start; index < limit; index++) {
      const type = this.#typeAt(term, index);
      if ((type & allowed) === 0) return index;
      allowed = this.#followers[type];
    }
    return limit;
  }

  /** Whether an `'s` to be dropped starts at the index: one after a letter, and before a delimiter or the limit. */
  #isPossessive(term: string, index: number, limit: number): boolean {
    const end = index + POSSESSIVE_LENGTH;
    if (!this.#rules.stemPossessive || index < 1 || end > limit || unitAt(term, index) !== APOSTROPHE) return false;
    const letter = unitAt(term, index + 1);
    return (
      (letter === SMALL_S || letter === CAPITAL_S) &&
      (this.#typeAt(term, index - 1) & ALPHA) !== 0 &&
      (end === limit || this.#typeAt(term, end) === DELIMITER)
    );
  }
}
