import { type AnalysisError, invalid, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { lookUpProperty } from './properties.ts';
import { negated, type UnicodeSet } from './set-builder.ts';
import { skipPatternSpace, unescapeIcu, variableNameEnd } from './syntax.ts';

type Piece = UnicodeSet | string;

/** What `$name` stands for: a set, text, or a row of both. As in ICU, the text is read as part of the pattern. */
export type VariableLookup = (name: string) => Piece | readonly Piece[] | undefined;

export function startsProperty(text: string, index: number): boolean {
  const next = text[index + 1];
  return text[index] === '[' ? next === ':' : text[index] === '\\' && (next === 'p' || next === 'P' || next === 'N');
}

interface Cursor {
  readonly text: string;
  index: number;
}

const STEPS_PER_ITEM = 8;
const QUOTED_LENGTH = 60;

/** Reads a pattern's characters and ready-made sets. It passes over white space, and puts variables' values in place. */
export class Scanner {
  readonly run: Run;
  readonly #start: number;
  readonly #source: Cursor;
  readonly #variable?: VariableLookup;
  /** What is left of a variable's value, with the next piece last. */
  #pieces: (Cursor | UnicodeSet)[] = [];

  constructor(source: string, start: number, run: Run, variable?: VariableLookup) {
    this.run = run;
    this.#start = start;
    this.#source = { text: source, index: start };
    this.#variable = variable;
  }

  get hasVariables(): boolean {
    return this.#variable !== undefined;
  }

  /** The place in the source after what was read. */
  end(): number {
    if (this.#nextPiece()) throw this.fault('it ends inside the value of a variable');
    return this.#source.index;
  }

  /** Takes a syntax character if it comes next, unescaped. */
  take(character: string): boolean {
    const next = this.#next();
    if (!('text' in next) || next.text[next.index] !== character) return false;
    next.index++;
    return true;
  }

  /** Takes a property, or the set that a variable stands for, if one comes next. */
  takeSet(): UnicodeSet | undefined {
    const next = this.#next();
    if ('text' in next) return startsProperty(next.text, next.index) ? this.#property(next) : undefined;
    this.#pieces.pop();
    return next;
  }

  /** Takes the next character or escape, whatever it is. `closer` is what the pattern lacks if there is none. */
  takeCodePoint(closer: string): number {
    const next = this.#next();
    if (!('text' in next)) throw this.fault('a string in braces cannot hold a set');
    if (next.index >= next.text.length) throw this.fault(`it lacks a closing ${closer}`);
    if (next.text[next.index] === '\\') {
      const { codePoint, end } = unescapeIcu(next.text, next.index);
      next.index = end;
      return codePoint;
    }
    const codePoint = codePointAt(next.text, next.index);
    next.index += unitCount(codePoint);
    return codePoint;
  }

  fault(reason: string): AnalysisError {
    const { text, index } = this.#source;
    const from = Math.max(this.#start, index - QUOTED_LENGTH);
    const read = `${from > this.#start ? '…' : ''}${text.slice(from, index)}`;
    return invalid(`malformed Unicode set${read && `, after ${quote(read)}`}: ${reason}`);
  }

  #nextPiece(): Cursor | UnicodeSet | undefined {
    for (let piece = this.#pieces.at(-1); piece; piece = this.#pieces.at(-1)) {
      if (!('text' in piece)) return piece;
      piece.index = skipPatternSpace(piece.text, piece.index);
      if (piece.index < piece.text.length) return piece;
      this.#pieces.pop();
    }
    return undefined;
  }

  #next(): Cursor | UnicodeSet {
    const source = this.#source;
    do {
      this.run.budget.spend(STEPS_PER_ITEM);
      const piece = this.#nextPiece();
      if (piece) return piece;
      source.index = skipPatternSpace(source.text, source.index);
    } while (this.#expandVariable());
    return source;
  }

  #expandVariable(): boolean {
    const { text, index } = this.#source;
    if (!this.#variable || text[index] !== '$') return false;
    const name = text.slice(index + 1, variableNameEnd(text, index + 1));
    if (name === '') return false;
    const value = this.#variable(name);
    if (value === undefined) throw this.fault(`the variable ${quote(`$${name}`)} is not defined; define it first`);
    this.#source.index += name.length + 1;
    this.#pieces = [value]
      .flat()
      .reverse()
      .map((piece) => {
        this.run.budget.spend(STEPS_PER_ITEM + (typeof piece === 'string' ? piece.length : 0));
        return typeof piece === 'string' ? { text: piece, index: 0 } : piece;
      });
    return true;
  }

  /** `[:name:]`, `[:^name:]`, `\p{name}`, `\P{name}` or `\N{character name}`. */
  #property(cursor: Cursor): UnicodeSet {
    const { text } = cursor;
    const form = text[cursor.index + 1];
    const closer = form === ':' ? ':]' : '}';
    const opening = skipPatternSpace(text, cursor.index + 2);
    cursor.index += 2;
    if (form !== ':' && text[opening] !== '{') throw this.fault(`\\${form} takes a name in braces`);
    const hasCaret = form === ':' && text[opening] === '^';
    const start = form !== ':' || hasCaret ? opening + 1 : opening;
    const close = text.indexOf(closer, start);
    if (close < 0) throw this.fault(`the property lacks a closing ${closer}`);
    cursor.index = close + closer.length;

    const body = text.slice(start, close);
    if (form === 'N') return lookUpProperty('Name', body, this.run);
    const [name] = body.split('=', 1);
    const set = lookUpProperty(name, body.slice(name.length + 1), this.run);
    return hasCaret || form === 'P' ? negated(set) : set;
  }
}
