import { lazy } from '../../lazy.ts';
import { CodePointLookup } from '../code-point-set.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, unitCount } from '../strings.ts';
import { Category, categoryOf, isDigit, isLetter } from '../unicode.ts';
import { graphemeEnd } from './graphemes.ts';
import { foldCase } from './letter-case.ts';
import { Assertion, CaseRule } from './program.ts';
import { unicodeWordSet } from './properties.ts';

/** What work costs in steps, set so that every kind of it takes about 5 ns a step at most. */
export const Cost = {
  Matcher: 60,
  Search: 6,
  Attempt: 3,
  Instruction: 4,
  /** What a loop's head, or undoing a write, costs beyond that. */
  Bookkeeping: 3,
  /** A character that a bitmap decides, in a tight loop. */
  Skipped: 1,
  Character: 3,
  /** A character beyond the BMP, whose properties take a binary search. */
  Astral: 8,
  Compared: 2,
  Folded: 10,
  Boundary: 4,
  Grapheme: 8,
} as const;

/** What an operation gives in place of a position when it does not match. */
export const NO_MATCH = -1;

const LF = 0x0a;
const CR = 0x0d;
const FIRST_MARK = 0x300;

const unicodeWords = lazy(() => new CodePointLookup(unicodeWordSet()));

function isLineTerminator(unit: number): boolean {
  return unit === LF || unit === CR || unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}

function isAsciiWord(unit: number): boolean {
  const small = unit | 0x20;
  return (small >= 0x61 && small <= 0x7a) || (unit >= 0x30 && unit <= 0x39) || unit === 0x5f;
}

/** The text being searched, and all the ways of reading it. Each charges its work to `steps`. */
export class Subject {
  text = '';
  /** Counts down. Whoever drives the search settles it with the budget. */
  steps = 0;
  previousMatchEnd = 0;

  splitsPair(position: number): boolean {
    const { text } = this;
    if (position <= 0 || position >= text.length) return false;
    return isLowSurrogate(text.charCodeAt(position)) && isHighSurrogate(text.charCodeAt(position - 1));
  }

  /** Where the code point before a position starts. */
  before(position: number): number {
    return position - (this.splitsPair(position - 1) ? 2 : 1);
  }

  /** The position after one member of the set. */
  take(set: CodePointLookup, position: number): number {
    const { text } = this;
    if (position >= text.length) return NO_MATCH;
    const unit = text.charCodeAt(position);
    if (!isHighSurrogate(unit)) return set.has(unit) ? position + 1 : NO_MATCH;
    const codePoint = codePointAt(text, position);
    this.steps -= Cost.Astral;
    return set.has(codePoint) ? position + unitCount(codePoint) : NO_MATCH;
  }

  /** The position after as many members of the set as there are, if that is at least `min`. */
  takeRun(set: CodePointLookup, start: number, min: number, max: number): number {
    const { text } = this;
    const quick = set.skip(text, start, max < text.length - start ? start + max : text.length, true) - start;
    let position = start + quick;
    let count = quick;
    for (; count < max; count++) {
      const next = this.take(set, position);
      if (next === NO_MATCH) break;
      position = next;
    }
    this.steps -= quick * Cost.Skipped + (count - quick) * Cost.Character;
    return count < min ? NO_MATCH : position;
  }

  /** The next position at which a member of the set starts. */
  seek(set: CodePointLookup, start: number, byCodePoint: boolean): number {
    const { text } = this;
    let position = start;
    for (;;) {
      const stop = set.skip(text, position, text.length, false);
      this.steps -= (stop - position) * Cost.Skipped + Cost.Character;
      if (stop >= text.length) return NO_MATCH;
      if (this.take(set, stop) !== NO_MATCH) return stop;
      position = stop + (byCodePoint && this.splitsPair(stop + 1) ? 2 : 1);
    }
  }

  /** Whether the character before a position is in the set. Going back by a unit never finds a whole pair. */
  follows(set: CodePointLookup, position: number, byCodePoint: boolean): boolean {
    return position > 0 && this.take(set, byCodePoint ? this.before(position) : position - 1) === position;
  }

  /** The position after a copy of a part of `source`. */
  takeCopy(source: string, start: number, end: number, position: number): number {
    const { text } = this;
    const length = end - start;
    if (position + length > text.length) return NO_MATCH;
    let same = 0;
    while (same < length && text.charCodeAt(position + same) === source.charCodeAt(start + same)) same++;
    this.steps -= same * Cost.Compared;
    return same === length ? position + length : NO_MATCH;
  }

  /** The position after a repeat of an earlier part of the text. */
  takeRepeat(start: number, end: number, position: number, caseRule: number): number {
    const { text } = this;
    if (caseRule === CaseRule.Exact) return this.takeCopy(text, start, end, position);
    if (position + end - start > text.length) return NO_MATCH;
    for (let i = 0; start + i < end; ) {
      const expected = codePointAt(text, start + i);
      this.steps -= expected > 0xffff ? Cost.Folded + 2 * Cost.Astral : Cost.Folded;
      if (foldCase(expected, caseRule) !== foldCase(codePointAt(text, position + i), caseRule)) return NO_MATCH;
      i += unitCount(expected);
    }
    return position + end - start;
  }

  takeGrapheme(position: number): number {
    if (position >= this.text.length) return NO_MATCH;
    const end = graphemeEnd(this.text, position);
    this.steps -= (end - position + 1) * Cost.Grapheme;
    return end;
  }

  /** The position that lies `count` code points back. A quirk: a count that overflowed is measured on the text ahead. */
  back(position: number, count: number): number {
    if (count >= position) return 0;
    let reached = position;
    for (let i = 0; i < count && reached > 0; i++) reached = this.before(reached);
    for (let i = 0; i < (-count | 0) && reached < this.text.length; i++)
      reached += this.splitsPair(reached + 1) ? 2 : 1;
    const distance = Math.abs(reached - position);
    this.steps -= distance * Cost.Character;
    return Math.max(0, position - distance);
  }

  holds(assertion: number, position: number): boolean {
    const { text } = this;
    const rest = text.length - position;
    switch (assertion) {
      case Assertion.WordBoundary:
      case Assertion.NoWordBoundary:
        return this.#isWordBoundary(position, false) === (assertion === Assertion.WordBoundary);
      case Assertion.TextStart:
        return position === 0;
      case Assertion.TextEnd:
        return rest === 0;
      case Assertion.LastLineEnd:
        return rest < 2 ? this.#isLineEnd(position) : rest === 2 && this.#splitsCrLf(position + 1);
      case Assertion.LineEnd:
        return this.#isLineEnd(position);
      case Assertion.LineStart:
        if (rest === 0 || position === 0) return rest > 0;
        return isLineTerminator(text.charCodeAt(position - 1)) && !this.#splitsCrLf(position);
      case Assertion.UnicodeWordBoundary:
      case Assertion.NoUnicodeWordBoundary:
        return this.#isWordBoundary(position, true) === (assertion === Assertion.UnicodeWordBoundary);
      case Assertion.UnixLineStart:
        return rest > 0 && (position === 0 || text.charCodeAt(position - 1) === LF);
      case Assertion.UnixLineEnd:
        return rest === 0 || text.charCodeAt(position) === LF;
      case Assertion.UnixLastLineEnd:
        return rest === 0 || (rest === 1 && text.charCodeAt(position) === LF);
      case Assertion.GraphemeBoundary:
        // A quirk: Java asks only whether the cluster that follows the previous match has ended.
        if (position === 0 || rest === 0) return true;
        return !this.splitsPair(position) && this.takeGrapheme(this.previousMatchEnd) <= position;
      default:
        return position === this.previousMatchEnd;
    }
  }

  #splitsCrLf(position: number): boolean {
    return position > 0 && this.text.charCodeAt(position) === LF && this.text.charCodeAt(position - 1) === CR;
  }

  #isLineEnd(position: number): boolean {
    const { text } = this;
    return position === text.length || (isLineTerminator(text.charCodeAt(position)) && !this.#splitsCrLf(position));
  }

  #isWordBoundary(position: number, unicode: boolean): boolean {
    const { text } = this;
    this.steps -= Cost.Boundary;
    const left = position > 0 && this.#isWord(this.#codePointBefore(position), position - 1, unicode);
    return left !== (position < text.length && this.#isWord(codePointAt(text, position), position, unicode));
  }

  #codePointBefore(position: number): number {
    const unit = this.text.charCodeAt(position - 1);
    return isLowSurrogate(unit) && this.splitsPair(position - 1) ? codePointAt(this.text, position - 2) : unit;
  }

  /** A non-spacing mark on any letter or digit counts. A quirk: Java looks for that base one UTF-16 unit at a time. */
  #isWord(codePoint: number, index: number, unicode: boolean): boolean {
    if (codePoint > 0xffff) this.steps -= 2 * Cost.Astral;
    if (unicode ? unicodeWords().has(codePoint) : isAsciiWord(codePoint)) return true;
    if (codePoint < FIRST_MARK || categoryOf(codePoint) !== Category.Mn) return false;
    for (let i = index; i >= 0; i--) {
      const base = codePointAt(this.text, i);
      this.steps -= Cost.Boundary;
      if (categoryOf(base) !== Category.Mn) return isLetter(base) || isDigit(base);
    }
    return false;
  }
}
