import { badRule } from '../../component/rules.ts';
import { type AnalysisError, isBadInput } from '../../errors.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { categoryMask, inCategories, LETTERS, SEPARATORS } from '../../text/unicode.ts';
import { isPatternSpace, unescapeIcu } from '../unicode-set/index.ts';

const NUMBERS = categoryMask('Nd', 'Nl', 'No');
const LINE_ENDS = '\n\r\u0085\u2028';

/** Reads a rule file a symbol at a time, and deals with comments, quotes and escapes. */
export class RuleScanner {
  /** The current symbol: a character, or nothing at the end of the file. */
  symbol = '';
  /** It was quoted or escaped, and so is no syntax. */
  escaped = false;
  /** Where it starts. */
  index = 0;
  readonly source: string;
  readonly #path: string;
  #next = 0;
  #quoting = false;

  constructor(source: string, path: string) {
    this.source = source;
    this.#path = path;
    this.advance();
  }

  /** A refusal that names the line of the current symbol. */
  fault(cause: string): AnalysisError {
    const lines = this.source.split('\n');
    const line = this.source.slice(0, this.index).split('\n').length;
    return badRule({ text: lines[line - 1].trim(), line, path: this.#path }, cause);
  }

  /** Runs another reader on the source, and adds the current line to its refusals. */
  locating<Value>(read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      throw isBadInput(error) ? this.fault(error.message) : error;
    }
  }

  /** Moves to the symbol at an index that is outside quotes. */
  moveTo(index: number): void {
    this.#next = index;
    this.#quoting = false;
    this.advance();
  }

  advance(): void {
    this.index = this.#next;
    this.symbol = this.#read();
    this.escaped = this.#quoting;
    if (this.symbol === "'") this.#readQuote();
    else if (this.#quoting) {
      if (LINE_ENDS.includes(this.symbol)) throw this.fault("a quote is left open; close it with ['] on the same line");
    } else if (this.symbol === '#') {
      while (!LINE_ENDS.includes(this.symbol)) this.symbol = this.#read();
    } else if (this.symbol === '\\') this.#readEscape();
  }

  /** Whether the current symbol is one of these pieces of syntax. */
  isAt(symbols: string): boolean {
    return !this.escaped && this.symbol !== '' && symbols.includes(this.symbol);
  }

  skipSpace(): void {
    while (!this.escaped && isPatternSpace(this.symbol.charCodeAt(0))) this.advance();
  }

  /** Passes white space, and then this piece of syntax if it is there. */
  take(symbol: string): boolean {
    this.skipSpace();
    const found = this.isAt(symbol);
    if (found) this.advance();
    return found;
  }

  /** The name of a variable or an option, or nothing if none starts here. */
  takeName(): string {
    let name = '';
    while (this.isAt('_') || this.#isBare(name === '' ? LETTERS : LETTERS | NUMBERS)) {
      name += this.symbol;
      this.advance();
    }
    return name;
  }

  /** Whether the current symbol may stand for itself without quotes: all may but separators and ASCII punctuation. */
  isBareLiteral(): boolean {
    if (this.symbol >= ' ' && this.symbol <= '\x7f') return this.#isBare(LETTERS | NUMBERS);
    return this.#isBare(~SEPARATORS);
  }

  #isBare(categories: number): boolean {
    return !this.escaped && this.symbol !== '' && inCategories(codePointAt(this.symbol, 0), categories);
  }

  #read(): string {
    const start = this.#next;
    if (start < this.source.length) this.#next += unitCount(codePointAt(this.source, start));
    return this.source.slice(start, this.#next);
  }

  /** Two quotes are an apostrophe. Single ones group what they enclose, and so read as parentheses. */
  #readQuote(): void {
    this.escaped = this.source[this.#next] === "'";
    if (this.escaped) {
      this.#next++;
    } else {
      this.#quoting = !this.#quoting;
      this.symbol = this.#quoting ? '(' : ')';
    }
  }

  #readEscape(): void {
    const found = this.locating(() => unescapeIcu(this.source, this.index));
    this.symbol = String.fromCodePoint(found.codePoint);
    this.escaped = true;
    this.#next = found.end;
  }
}
