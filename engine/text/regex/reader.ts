import { AnalysisError, invalid, overLimit, quote } from '../../errors.ts';
import { codePointAt } from '../strings.ts';
import type { Allowance } from './allowance.ts';
import { Flag } from './flags.ts';

/** Added to a character that `\Q` took the meaning from. No syntax has two characters, so it equals none. */
const QUOTED = '\\';
/** What the reader gives past the last character. */
export const END = '';

const MAX_DEPTH = 200;
const WORK_PER_CHARACTER = 40;

export const isDigit = (symbol: string): boolean => symbol.length === 1 && symbol >= '0' && symbol <= '9';
export const isLetter = (symbol: string): boolean => /^[A-Za-z]$/.test(symbol);
export const isBeyondBmp = (codePoint: number): boolean => codePoint > 0xffff || (codePoint & 0xf800) === 0xd800;

/** The character that a symbol stands for when it is taken literally. */
export function literalOf(symbol: string): number {
  return codePointAt(symbol, symbol.length === 2 && symbol[0] === QUOTED ? 1 : 0);
}

/** A symbol for each code point, with `\Q…\E` resolved. A quirk: letters and later digits stay usable as syntax. */
function toSymbols(pattern: string): string[] {
  const characters = Array.from(pattern);
  const symbols: string[] = [];
  for (let i = 0; i < characters.length; i++) {
    if (characters[i] !== '\\') {
      symbols.push(characters[i]);
    } else if (characters[i + 1] !== 'Q') {
      symbols.push(...characters.slice(i, ++i + 1));
    } else {
      const first = i + 2;
      for (i = first; i < characters.length && !(characters[i] === '\\' && characters[i + 1] === 'E'); i++) {
        const character = characters[i];
        const plain = character > '\x7f' || isLetter(character) || (isDigit(character) && i > first);
        symbols.push(plain ? character : QUOTED + character);
      }
      i++;
    }
  }
  return symbols;
}

/** A cursor over a pattern, and the state that all parts of the parser share. */
export class PatternReader {
  readonly allowance: Allowance;
  flags: number;
  position = 0;
  /**
   * A quirk: Java tries to match from the middle of a surrogate pair, unless the pattern has a character or class that
   * it does not know to lie within the BMP. Each part that reads such a thing sets this; the dot is not one of them.
   */
  byCodePoint: boolean;
  readonly #pattern: string;
  readonly #symbols: readonly string[];
  readonly #lastBeyondBmp: number;
  #depth = 0;

  constructor(pattern: string, flags: number, allowance: Allowance) {
    allowance.work((pattern.length + 1) * WORK_PER_CHARACTER);
    this.allowance = allowance;
    this.flags = flags;
    this.#pattern = pattern;
    this.#symbols = this.has(Flag.LITERAL) ? Array.from(pattern) : toSymbols(pattern);
    this.#lastBeyondBmp = this.#symbols.findLastIndex((symbol) => isBeyondBmp(literalOf(symbol)));
    this.byCodePoint = this.#lastBeyondBmp >= 0;
  }

  get restIsBeyondBmp(): boolean {
    return this.position <= this.#lastBeyondBmp;
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The raw methods see the white space and comments that the others pass over under `COMMENTS`. */
  peekRaw(ahead = 0): string {
    return this.#symbols[this.position + ahead] ?? END;
  }

  takeRaw(): string {
    const symbol = this.peekRaw();
    if (symbol !== END) this.position++;
    return symbol;
  }

  peek(): string {
    while (this.has(Flag.COMMENTS)) {
      const symbol = this.peekRaw();
      if (symbol === '#') this.#skipComment();
      else if (/^[ \t-\r]$/.test(symbol)) this.position++;
      else break;
    }
    return this.peekRaw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  /** Takes the next symbol if it is this one. */
  accept(symbol: string): boolean {
    const found = this.peek() === symbol;
    if (found) this.position++;
    return found;
  }

  expect(symbol: string, cause: string): void {
    if (!this.accept(symbol)) throw this.malformed(cause);
  }

  takeWhile(test: (symbol: string) => boolean): string {
    let taken = '';
    while (this.peek() !== END && test(this.peek())) taken += this.takeRaw();
    return taken;
  }

  /** Bounds the recursion of the parser, and so of everything that walks its tree. */
  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_DEPTH) {
      throw overLimit(`the pattern nests groups or classes more than ${MAX_DEPTH} deep; flatten it`);
    }
    const result = read();
    this.#depth--;
    return result;
  }

  malformed(cause: string): AnalysisError {
    const reason = `the pattern ${quote(this.#pattern)} is malformed near index ${this.position}: ${cause}`;
    return new AnalysisError('pattern_syntax_exception', reason);
  }

  unsupported(feature: string, mend: string): AnalysisError {
    return invalid(`the pattern ${quote(this.#pattern)} uses ${feature}, which is not supported; ${mend}`);
  }

  #skipComment(): void {
    const ends = this.has(Flag.UNIX_LINES) ? '\0\n' : '\0\n\r\x85\u2028\u2029';
    while (this.peekRaw() !== END && !ends.includes(this.peekRaw().slice(-1))) this.position++;
    if (/[\n\r]/.test(this.peekRaw())) this.position++;
  }
}
