import { type AnalysisError, invalid, isBadInput, quote } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { contains } from '../../../text/code-point-set.ts';
import { codePointAt, unitCount } from '../../../text/strings.ts';
import { binaryPropertySet, knownSet } from '../../../text/unicode-properties.ts';
import {
  readUnicodeSet,
  skipPatternSpace,
  startsUnicodeSet,
  unescapeIcu,
  type VariableLookup,
} from '../../unicode-set/index.ts';
import type { SetNode } from './model.ts';

/** A place in the text of some rules, and the pieces that all kinds of statement share. */
export class Scanner {
  readonly source: string;
  readonly run: Run;
  index = 0;
  /** Where the statement that is being read starts. */
  statement = 0;

  constructor(source: string, run: Run) {
    this.source = source;
    this.run = run;
  }

  get done(): boolean {
    return this.index >= this.source.length;
  }

  /** The next unit, or nothing at the end. */
  peek(): string {
    return this.source.charAt(this.index);
  }

  skipSpace(): void {
    this.index = skipPatternSpace(this.source, this.index);
  }

  /** Passes over white space, and over the text if it comes next. */
  take(text: string): boolean {
    this.skipSpace();
    if (!this.source.startsWith(text, this.index)) return false;
    this.index += text.length;
    return true;
  }

  /** Passes over what a sticky pattern matches here. */
  takeMatch(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const text = pattern.exec(this.source)?.[0];
    this.index += text?.length ?? 0;
    return text;
  }

  /** An identifier, or nothing. */
  readName(): string {
    const start = this.index;
    let allowed = knownSet(binaryPropertySet, 'ID_Start');
    const following = knownSet(binaryPropertySet, 'ID_Continue');
    while (!this.done) {
      const codePoint = codePointAt(this.source, this.index);
      if (!contains(allowed, codePoint)) break;
      this.index += unitCount(codePoint);
      allowed = following;
    }
    return this.source.slice(start, this.index);
  }

  get atSet(): boolean {
    return startsUnicodeSet(this.source, this.index);
  }

  readSet(variables?: VariableLookup): SetNode {
    const { set } = this.#delegate(() => readUnicodeSet(this.source, this.index, this.run, variables));
    return { kind: 'set', codePoints: set.codePoints, strings: set.strings };
  }

  readEscape(): number {
    return this.#delegate(() => unescapeIcu(this.source, this.index)).codePoint;
  }

  /** Goes on from where another reader ends, and gives its faults a line. */
  #delegate<Result extends { readonly end: number }>(read: () => Result): Result {
    try {
      const result = read();
      this.index = result.end;
      return result;
    } catch (error) {
      throw isBadInput(error) ? this.fault(error.message) : error;
    }
  }

  /** Counted from 1. */
  lineOf(position: number): number {
    let line = 1;
    for (let i = 0; i < position; i++) if (this.source[i] === '\n') line++;
    return line;
  }

  /** The start of a statement, enough to know it by. */
  excerpt(position: number): string {
    const rest = this.source.slice(position);
    return quote(rest.slice(0, rest.search(/[;\r\n]|$/)));
  }

  fault(cause: string, position = this.statement): AnalysisError {
    const line = this.lineOf(position);
    return invalid(`invalid transform rule ${this.excerpt(position)} at line ${line}: ${cause}`, { line });
  }
}
