import type { Budget } from '../../budget.ts';
import { isHighSurrogate, isLowSurrogate } from '../../text/strings.ts';
import { childOf, NONE } from '../../text/trie.ts';
import {
  DIGIT,
  HAN,
  JOINS_DIGITS,
  JOINS_LETTERS,
  LETTER,
  NUMERAL,
  SURROGATE,
  unitClasses,
  WORD_UNIT,
} from './characters.ts';
import type { Dictionary } from './dictionary.ts';
import type { Span, SpanType } from './span.ts';
import { endsWord, firstNode, type WordTrie } from './word-trie.ts';

// A quirk: the plugin sees this many units at a time, and no token crosses from one such window to the next.
// Near the end of a full window it stops at the first unit where no match is under way, if there is one.
const WINDOW_LENGTH = 4096;
const EARLIEST_STOP = WINDOW_LENGTH - 99;

interface Candidate extends Span {
  /**
   * The offset at which a reader from the left knows of it: the last unit of a word, but the unit after a run.
   * A quirk: when one stretch matches in two ways, the one that is known first gives the type.
   */
  readonly knownAt: number;
}

/** Finds every word, number and run of letters in one window of regularized text. */
export class CandidateSearch {
  readonly #text: string;
  readonly #dictionary: Dictionary;
  readonly #budget: Budget;
  readonly #classes = unitClasses();
  readonly #found: Candidate[] = [];
  readonly #from: number;
  readonly #limit: number;
  #steps = 0;
  /** The first offset at which none of the matches so far is under way. */
  #busyUntil = 0;
  // The same for each kind of match. A run starts only after the last of its kind.
  #lettersUntil = 0;
  #digitsUntil = 0;
  #mixedUntil = 0;
  #numeralsUntil = 0;
  #countWordsUntil = 0;

  constructor(text: string, from: number, dictionary: Dictionary, budget: Budget) {
    this.#text = text;
    this.#from = from;
    this.#limit = Math.min(text.length, from + WINDOW_LENGTH);
    this.#dictionary = dictionary;
    this.#budget = budget;
  }

  /** The candidates, and where the next window starts. */
  run(): { candidates: readonly Span[]; end: number } {
    const limit = this.#limit;
    const earliestStop = limit - this.#from === WINDOW_LENGTH ? this.#from + EARLIEST_STOP : limit;
    for (let start = this.#from; start < limit; start++) {
      const unit = this.#text.charCodeAt(start);
      if (this.#classes[unit] & WORD_UNIT) this.#matchAt(start, unit);
      if (start >= earliestStop && start >= this.#busyUntil) return { candidates: this.#found, end: start + 1 };
    }
    return { candidates: this.#found, end: limit };
  }

  /** The order matters: of two matches that are known at the same offset, the first stays. */
  #matchAt(start: number, unit: number): void {
    const { sharded, inline, countWords } = this.#dictionary;
    const bits = this.#classes[unit];
    if (bits & HAN) {
      // A quirk: a count word may also start inside another one, or inside what only began like one.
      const counts = start < this.#countWordsUntil || this.#followsNumber(start);
      if (bits & NUMERAL && start >= this.#numeralsUntil) {
        this.#numeralsUntil = this.#matchRun(start, NUMERAL, 'TYPE_CNUM');
      }
      if (counts) this.#countWordsUntil = Math.max(this.#countWordsUntil, this.#matchWords(start, countWords, 'COUNT'));
    } else if (bits & (LETTER | DIGIT)) {
      if (bits & LETTER && start >= this.#lettersUntil) this.#lettersUntil = this.#matchRun(start, LETTER, 'ENGLISH');
      if (bits & DIGIT && start >= this.#digitsUntil) this.#digitsUntil = this.#matchDigits(start);
      if (start >= this.#mixedUntil) this.#mixedUntil = this.#matchRun(start, LETTER | DIGIT | JOINS_LETTERS, 'LETTER');
    } else if (bits & SURROGATE && isHighSurrogate(unit)) {
      this.#matchSurrogates(start);
    }

    for (const { shards, shardOf } of sharded) this.#matchWords(start, shards[shardOf[unit]], 'CN_WORD');
    if (inline) this.#matchWords(start, inline, 'CN_WORD');
    this.#budget.spend(this.#steps);
    this.#steps = 0;
  }

  #classAt(offset: number): number {
    return this.#classes[this.#text.charCodeAt(offset)];
  }

  #endOfRun(start: number, bits: number): number {
    let end = start + 1;
    while (end < this.#limit && this.#classAt(end) & bits) end++;
    this.#busyUntil = Math.max(this.#busyUntil, end);
    return end;
  }

  #matchRun(start: number, bits: number, type: SpanType): number {
    const end = this.#endOfRun(start, bits);
    this.#add(start, end, type, end);
    return end;
  }

  /** Commas and points may lie inside a number, but do not end one. */
  #matchDigits(start: number): number {
    const runEnd = this.#endOfRun(start, DIGIT | JOINS_DIGITS);
    let end = runEnd;
    while (!(this.#classAt(end - 1) & DIGIT)) end--;
    this.#add(start, end, 'ARABIC', runEnd);
    return runEnd;
  }

  /** A quirk: any astral character is a Chinese one, and a lone high surrogate is a word unless another follows. */
  #matchSurrogates(start: number): void {
    const next = start + 1 < this.#limit ? this.#text.charCodeAt(start + 1) : 0;
    const end = start + (isLowSurrogate(next) ? 2 : 1);
    if (!isHighSurrogate(next)) this.#add(start, end, isLowSurrogate(next) ? 'CN_CHAR' : 'CN_WORD', start + 1);
    this.#busyUntil = Math.max(this.#busyUntil, end);
  }

  /** Adds the words that start here, and gives the offset at which no longer one is possible. */
  #matchWords(start: number, trie: WordTrie, type: SpanType): number {
    const { firstChild } = trie;
    let offset = start;
    for (let node = firstNode(trie, this.#text.charCodeAt(start)); node !== NONE; ) {
      if (endsWord(trie, node)) this.#add(start, offset + 1, type, offset);
      if (firstChild[node] === firstChild[node + 1] || ++offset === this.#limit) break;
      const unit = this.#text.charCodeAt(offset);
      node = this.#classes[unit] & WORD_UNIT ? childOf(trie, node, unit) : NONE;
    }
    this.#steps += offset - start + 1;
    this.#busyUntil = Math.max(this.#busyUntil, offset);
    return offset;
  }

  /**
   * A quirk: only the last candidate that is known by now is asked, so a number is missed when it is also a word of
   * the dictionary, or has another candidate inside it.
   */
  #followsNumber(offset: number): boolean {
    if (offset === this.#from || !(this.#classAt(offset - 1) & (DIGIT | NUMERAL))) return false;
    for (let i = this.#found.length - 1; i >= 0; i--, this.#steps++) {
      const { end, type } = this.#found[i];
      if (end > (type === 'COUNT' ? offset + 1 : offset)) continue;
      return end === offset && (type === 'ARABIC' || type === 'TYPE_CNUM');
    }
    return false;
  }

  /** Starts never go back, so only the candidates with this start may have to make room. */
  #add(start: number, end: number, type: SpanType, knownAt: number): void {
    const found = this.#found;
    const candidate = { start, end, type, knownAt: Math.min(knownAt, this.#limit - 1) };
    let place = found.length;
    while (place > 0 && found[place - 1].start === start && found[place - 1].end <= end) place--;
    this.#steps += found.length - place;
    if (place < found.length && found[place].end === end) {
      if (candidate.knownAt < found[place].knownAt) found[place] = candidate;
      return;
    }
    for (let i = found.length; i > place; i--) found[i] = found[i - 1];
    found[place] = candidate;
  }
}
