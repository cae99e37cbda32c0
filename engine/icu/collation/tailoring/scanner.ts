import { type AnalysisError, invalid, quote } from '../../../errors.ts';
import { codePointAt, unitCount } from '../../../text/strings.ts';
import { skipPatternSpace } from '../../unicode-set/index.ts';

const SPACE_RUNS = /[\t-\r \u0085\u200e\u200f\u2028\u2029]+/;
const REST_OF_LINE = /[^\n\f\r\u0085\u2028\u2029]*/y;
/** Anything but white space and ASCII punctuation, all of which is reserved for the syntax. */
const PLAIN_TEXT = /[^\t-\r -/:-@[-`{-~\u0085\u200e\u200f\u2028\u2029]*/y;
/** Plain text, white space, hyphens and underscores. */
const WORDS = /[^!-,./:-@[-^`{-~]*/y;
const EXCERPT_LENGTH = 20;

/** A refusal that says where in the rules the fault lies. */
export function faultAt(rules: string, offset: number, cause: string): AnalysisError {
  let line = 1;
  for (let at = rules.indexOf('\n'); at >= 0 && at < offset; at = rules.indexOf('\n', at + 1)) line++;
  const [excerpt] = rules.slice(offset, offset + EXCERPT_LENGTH).split(/[\r\n]/);
  const place = excerpt ? `at ${quote(excerpt)}` : 'at its end';
  return invalid(`line ${line} of [rules], ${place}: ${cause}`, { line });
}

/** Why a rule may not hold a code point, if it may not. */
export function objectionTo(codePoint: number): string | undefined {
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) return 'an unpaired surrogate cannot stand in a rule';
  if (codePoint >= 0xfffd && codePoint <= 0xffff) return 'U+FFFD, U+FFFE and U+FFFF have fixed places in the order';
  return undefined;
}

/** Reads the smallest pieces of the rule syntax (UTS #35, part 5, section 3). */
export class Scanner {
  readonly #rules: string;
  offset = 0;

  constructor(rules: string) {
    this.#rules = rules;
  }

  get done(): boolean {
    return this.offset >= this.#rules.length;
  }

  fault(cause: string, offset = this.offset): AnalysisError {
    return faultAt(this.#rules, offset, cause);
  }

  sees(text: string): boolean {
    return this.#rules.startsWith(text, this.offset);
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.#rules)?.[0] ?? '';
    this.offset += text.length;
    return text;
  }

  /** Tells whether there were any. */
  skipSpaces(): boolean {
    const start = this.offset;
    this.offset = skipPatternSpace(this.#rules, start);
    return this.offset > start;
  }

  skipSpacesAndComments(): void {
    for (this.skipSpaces(); this.accept('#'); this.skipSpaces()) this.take(REST_OF_LINE);
  }

  /** The words that follow an opening bracket. */
  words(): string[] {
    return this.take(WORDS)
      .split(SPACE_RUNS)
      .filter((word) => word !== '');
  }

  /** From an opening bracket to its partner. Like ICU, this counts escaped brackets too. */
  bracketed(): string {
    const start = this.offset;
    let depth = 0;
    do {
      if (this.done) throw this.fault('the set lacks a closing bracket', start);
      const character = this.#rules[this.offset++];
      if (character === '[') depth++;
      else if (character === ']') depth--;
    } while (depth > 0);
    return this.#rules.slice(start, this.offset);
  }

  /** Text up to white space or punctuation that is neither quoted nor escaped. It is never empty. */
  text(): string {
    const start = this.offset;
    let text = '';
    for (let piece = this.#piece(); piece !== ''; piece = this.#piece()) text += piece;
    if (text === '') throw this.fault("expected text; put spaces and ASCII punctuation in apostrophes, as in '-'");
    for (const character of text) {
      const objection = objectionTo(codePointAt(character, 0));
      if (objection !== undefined) throw this.fault(objection, start);
    }
    return text;
  }

  #piece(): string {
    if (this.accept("''")) return "'";
    if (this.accept("'")) return this.#quoted();
    if (!this.accept('\\')) return this.take(PLAIN_TEXT);
    // A backslash only protects the next character: to ICU's collator, \u0041 is the five characters u0041.
    if (this.done) throw this.fault('a backslash needs a character after it', this.offset - 1);
    const start = this.offset;
    this.offset += unitCount(codePointAt(this.#rules, start));
    return this.#rules.slice(start, this.offset);
  }

  #quoted(): string {
    const start = this.offset;
    do {
      const end = this.#rules.indexOf("'", this.offset);
      if (end < 0) throw this.fault('the quoted text lacks its closing apostrophe', start - 1);
      this.offset = end + 1;
    } while (this.accept("'"));
    return this.#rules.slice(start, this.offset - 1).replaceAll("''", "'");
  }
}
