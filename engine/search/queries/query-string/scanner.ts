import { AnalysisError, quote } from '../../../errors.ts';

export interface Lexeme {
  readonly kind:
    | 'word'
    | 'prefix'
    | 'wildcard'
    | 'star'
    | 'phrase'
    | 'sign'
    | 'tilde'
    | 'and'
    | 'or'
    | 'not'
    | 'mark'
    | 'end';
  /** As written, escapes and quotes included. */
  readonly text: string;
  readonly start: number;
}

const SPACES = ' \t\n\r\u3000';
const WORD_ENDS = `${SPACES}!():^[]"{}~/`;
const OPERATORS = { AND: 'and', '&&': 'and', OR: 'or', '||': 'or', NOT: 'not' } as const;

/** Cuts a query into the lexemes of Lucene's classic syntax. Boosts and ranges have rules of their own. */
export class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  fault(problem: string, at: number): AnalysisError {
    const reason = `Failed to parse query ${quote(this.#text)} at character ${at + 1}: ${problem}`;
    return new AnalysisError('query_shard_exception', reason);
  }

  peek(ahead = 0): Lexeme {
    const from = this.#at;
    let lexeme = this.next();
    for (let i = 0; i < ahead; i++) lexeme = this.next();
    this.#at = from;
    return lexeme;
  }

  /** Moves past the mark if it comes next. */
  take(mark: string): boolean {
    const { kind, text } = this.peek();
    if (kind !== 'mark' || text !== mark) return false;
    this.next();
    return true;
  }

  next(): Lexeme {
    const start = this.#skipSpaces();
    const kind = this.#advance();
    return { kind, text: this.#text.slice(start, this.#at), start };
  }

  /** The number after a `^`. */
  boost(): number {
    const start = this.#skipSpaces();
    const digits = this.#match(/\d+(?:\.\d+)?/y);
    const boost = Math.fround(Number(digits));
    if (!Number.isFinite(boost)) throw this.fault('expected a boost such as 2 or 0.5 after [^]', start);
    this.#at += digits?.length ?? 0;
    return boost;
  }

  /** The next part of a range: a closing bracket, or the longer of a quoted text and a run without spaces. */
  rangePart(): Lexeme {
    const text = this.#text;
    // A quirk: any other space joins the text that it touches.
    while (text[this.#at] === ' ' || (this.#isSpace(this.#at) && ' ]}'.includes(text.charAt(this.#at + 1)))) this.#at++;
    const start = this.#at;
    let length = this.#match(/[^ \]}]+|[\]}]/y)?.length ?? 0;
    let kind: Lexeme['kind'] = length === 0 ? 'end' : ']}'.includes(text[start]) ? 'mark' : 'word';
    if (text[start] === '"') {
      for (let close = text.indexOf('"', start + 1); close > start + 1; close = text.indexOf('"', close + 1)) {
        if (close + 1 - start >= length) [kind, length] = ['phrase', close + 1 - start];
        if (text[close - 1] !== '\\') break;
      }
    }
    this.#at += length;
    return { kind, text: text.slice(start, this.#at), start };
  }

  /** What a lexeme stands for, without its quotes, its prefix's star and its escapes. */
  literal({ kind, text, start }: Lexeme): string {
    const inner = kind === 'phrase' ? text.slice(1, -1) : kind === 'prefix' ? text.slice(0, -1) : text;
    return inner.replace(/\\(u[\da-fA-F]{4}|.?)/gs, (_, escaped: string) => {
      if (escaped === '') throw this.fault('a backslash needs a character after it', start);
      if (escaped === 'u') throw this.fault('[\\u] needs four hexadecimal digits', start);
      return escaped.length === 1 ? escaped : String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    });
  }

  #match(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.#at;
    return sticky.exec(this.#text)?.[0];
  }

  #isSpace(at: number): boolean {
    return at < this.#text.length && SPACES.includes(this.#text[at]);
  }

  #skipSpaces(): number {
    while (this.#isSpace(this.#at)) this.#at++;
    return this.#at;
  }

  #advance(): Lexeme['kind'] {
    const start = this.#at;
    if (start === this.#text.length) return 'end';
    const first = this.#text[start];
    if (!WORD_ENDS.includes(first) && first !== '+' && first !== '-') return this.#word();
    this.#at++;
    if (first === '/') throw this.fault('regular expressions are not supported; write \\/ for a slash', start);
    if ('+-!'.includes(first) && this.#isSpace(this.#at)) return 'sign';
    if (first === '!') return 'not';
    if (first === '"') {
      this.#skipTo('"');
      if (this.#at++ === this.#text.length) throw this.fault('this quote is never closed', start);
      return 'phrase';
    }
    if (first !== '~') return 'mark';
    this.#skipTo(`${WORD_ENDS}*?`);
    return 'tilde';
  }

  #word(): Lexeme['kind'] {
    const start = this.#at;
    this.#skipTo(`${WORD_ENDS}*?`);
    const plainEnd = this.#at;
    this.#skipTo(WORD_ENDS);
    const word = this.#text.slice(start, this.#at);
    if (this.#at === plainEnd)
      return Object.hasOwn(OPERATORS, word) ? OPERATORS[word as keyof typeof OPERATORS] : 'word';
    if (word === '*') return 'star';
    return this.#at === plainEnd + 1 && word.endsWith('*') ? 'prefix' : 'wildcard';
  }

  /** Stops at the end, or at the first of these characters that is not escaped. */
  #skipTo(stops: string): void {
    const text = this.#text;
    while (this.#at < text.length && !stops.includes(text[this.#at])) this.#at += text[this.#at] === '\\' ? 2 : 1;
    if (this.#at > text.length) throw this.fault('a backslash needs a character after it', text.length - 1);
  }
}
