// Lucene's pattern syntax as its tokenizers have it: every optional operator but the complement, so `~` is plain text.
import { type AnalysisError, invalid, quote } from '../../errors.ts';
import {
  ALL_CODE_POINTS,
  type CodePointSet,
  complement,
  NO_CODE_POINTS,
  rangeSet,
  unionOf,
} from '../code-point-set.ts';
import { codePointAt, unitCount } from '../strings.ts';
import { digitValue } from '../unicode.ts';
import { character, combine, type Expression, literal, repeat } from './expression.ts';
import { interval } from './interval.ts';
import { checkDepth, checkLength, checkRepeatCount, STATE_WORK, type Work } from './limits.ts';

const MAX_BOUND = 2 ** 31 - 1;

/** An interval unfolds into up to a few hundred expressions. */
const INTERVAL_WORK = 100 * STATE_WORK;

/** `\d`, `\s` and `\w`, which hold ASCII alone. Their capitals are the complements. */
const NAMED_CLASSES: ReadonlyMap<string, CodePointSet> = new Map([
  ['d', [0x30, 0x3a]],
  ['s', [0x09, 0x0b, 0x0d, 0x0e, 0x20, 0x21]],
  ['w', [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b]],
]);

/** A bound of an interval as Java reads it, with an optional plus and digits of any script, or NaN. */
function parseBound(text: string): number {
  const digits = text.startsWith('+') ? text.slice(1) : text;
  let value = digits === '' ? NaN : 0;
  for (let i = 0; i < digits.length; i++) {
    const digit = digitValue(digits.charCodeAt(i));
    value = digit < 0 ? NaN : value * 10 + digit;
  }
  return value <= MAX_BOUND ? value : NaN;
}

class Parser {
  readonly #pattern: string;
  readonly #work: Work;
  #offset = 0;

  constructor(pattern: string, work: Work) {
    this.#pattern = pattern;
    this.#work = work;
  }

  parse(): Expression {
    const expression = this.#alternatives(0);
    if (!this.#atEnd()) throw this.#fault('this ) closes no group; write \\) for the character');
    return expression;
  }

  /** Operators from the tightest to the loosest: a sequence, `&`, `|`. */
  #alternatives(depth: number): Expression {
    checkDepth(depth);
    const alternatives: Expression[] = [];
    do {
      const operands: Expression[] = [];
      do {
        const sequence: Expression[] = [];
        do sequence.push(this.#withRepeats(this.#atom(depth)));
        while (!this.#atEnd() && !this.#sees(')|&'));
        operands.push(combine('sequence', sequence));
      } while (this.#takes('&'));
      alternatives.push(combine('intersection', operands));
    } while (this.#takes('|'));
    return combine('union', alternatives);
  }

  /** A quirk: an operator that stands where an atom must, as in `*a` or `a||b`, is plain text. */
  #atom(depth: number): Expression {
    const start = this.#offset;
    if (this.#takes('(')) {
      const group = this.#sees(')') ? literal('') : this.#alternatives(depth + 1);
      this.#close(')', start);
      return group;
    }
    if (this.#takes('[')) return character(this.#bracketClass(start));
    if (this.#takes('"')) return literal(this.#textUntil('"', start));
    if (this.#takes('<')) return this.#interval(start);
    if (this.#takes('.')) return character(ALL_CODE_POINTS);
    if (this.#takes('@')) return repeat(character(ALL_CODE_POINTS), 0, Infinity);
    if (this.#takes('#')) return character(NO_CODE_POINTS);
    return character(this.#takes('\\') ? this.#escaped() : rangeSet(this.#codePoint()));
  }

  #withRepeats(atom: Expression): Expression {
    for (let expression = atom; ; ) {
      if (this.#takes('?')) expression = repeat(expression, 0, 1);
      else if (this.#takes('*')) expression = repeat(expression, 0, Infinity);
      else if (this.#takes('+')) expression = repeat(expression, 1, Infinity);
      else if (this.#takes('{')) expression = this.#counted(expression, this.#offset - 1);
      else return expression;
    }
  }

  #counted(body: Expression, start: number): Expression {
    const min = this.#count();
    if (min === undefined) throw this.#fault('a repeat needs a count, as in {2} or {0,2}', start);
    const max = this.#takes(',') ? (this.#count() ?? Infinity) : min;
    this.#close('}', start);
    if (min > max) throw this.#fault(`the repeat runs backwards; write {${max},${min}}`, start);
    return repeat(body, min, max);
  }

  #count(): number | undefined {
    const start = this.#offset;
    while (this.#sees('0123456789')) this.#offset++;
    if (this.#offset === start) return undefined;
    const count = Number(this.#pattern.slice(start, this.#offset));
    checkRepeatCount(count);
    return count;
  }

  #bracketClass(start: number): CodePointSet {
    const negated = this.#takes('^');
    const members: CodePointSet[] = [];
    do members.push(this.#takes('\\') ? this.#escaped() : this.#range());
    while (!this.#atEnd() && !this.#sees(']'));
    this.#close(']', start);
    return negated ? complement(unionOf(members)) : unionOf(members);
  }

  /** A quirk: an escaped character cannot start a range, and any character can end one, even `]`. */
  #range(): CodePointSet {
    const start = this.#offset;
    const first = this.#codePoint();
    if (!this.#takes('-')) return rangeSet(first);
    this.#takes('\\');
    const last = this.#codePoint();
    if (first <= last) return rangeSet(first, last);
    const range = quote(this.#pattern.slice(start, this.#offset));
    throw this.#fault(`the range ${range} runs backwards; swap its ends, or write \\- for a hyphen`, start);
  }

  /** What follows a backslash. */
  #escaped(): CodePointSet {
    const codePoint = this.#codePoint();
    const symbol = String.fromCodePoint(codePoint);
    if (!/[A-Za-z]/.test(symbol)) return rangeSet(codePoint);
    const name = symbol.toLowerCase();
    const set = NAMED_CLASSES.get(name);
    if (set) return symbol === name ? set : complement(set);
    const mend = 'use \\d, \\s, \\w or their capitals, or write the character itself';
    throw this.#fault(`this syntax has no \\${symbol}; ${mend}`, this.#offset - 2);
  }

  #interval(start: number): Expression {
    const bounds = this.#textUntil('>', start).split('-');
    const [first, second] = bounds.map(parseBound);
    if (bounds.length !== 2 || Number.isNaN(first + second)) {
      throw this.#fault('an interval needs two 32-bit numbers, as in <1-12>; write \\< for the character', start);
    }
    this.#work.spend(INTERVAL_WORK);
    const width = bounds[0].length === bounds[1].length ? bounds[0].length : undefined;
    return interval(Math.min(first, second), Math.max(first, second), width);
  }

  #textUntil(closer: string, start: number): string {
    while (!this.#atEnd() && !this.#sees(closer)) this.#offset++;
    this.#close(closer, start);
    return this.#pattern.slice(start + 1, this.#offset - 1);
  }

  #close(closer: string, start: number): void {
    if (!this.#takes(closer)) throw this.#fault(`this ${this.#pattern[start]} needs a closing ${closer}`, start);
  }

  #codePoint(): number {
    if (this.#atEnd()) throw this.#fault('it ends where a character must follow', this.#offset - 1);
    const codePoint = codePointAt(this.#pattern, this.#offset);
    this.#offset += unitCount(codePoint);
    return codePoint;
  }

  #atEnd(): boolean {
    return this.#offset === this.#pattern.length;
  }

  #sees(symbols: string): boolean {
    return !this.#atEnd() && symbols.includes(this.#pattern[this.#offset]);
  }

  #takes(symbol: string): boolean {
    const found = this.#sees(symbol);
    if (found) this.#offset++;
    return found;
  }

  #fault(cause: string, offset = this.#offset): AnalysisError {
    return invalid(`[pattern] ${quote(this.#pattern)}, at character ${offset + 1}: ${cause}`);
  }
}

export function parsePattern(pattern: string, work: Work): Expression {
  checkLength(pattern);
  return pattern === '' ? literal('') : new Parser(pattern, work).parse();
}
