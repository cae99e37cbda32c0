// Ends sentences where Java's `BreakIterator` does, which is not where Unicode's rules (UAX #29) do.
import type { Budget } from '../../budget.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../strings.ts';
import {
  ATTACHED,
  astralRole,
  bmpRoles,
  CLOSER,
  DANDA,
  END,
  LOWERCASE,
  OPENER,
  OTHER_LETTER,
  PARAGRAPH,
  PERIOD,
  QUOTE,
  SPACE,
  TERMINATOR,
} from './sentence-roles.ts';

const LETTER = LOWERCASE | OTHER_LETTER;
const LEADING = OPENER | QUOTE | DANDA;
const TRAILING = PERIOD | CLOSER | QUOTE;
const PLAIN = ~(PERIOD | TERMINATOR | DANDA | PARAGRAPH | END);

/** What the text after a period may show, if not a place to break. */
const GOES_ON = -1;
const DEAD_END = -2;

class Cursor {
  readonly text: string;
  index = 0;
  /** The role of the character at `index`. */
  role = END;
  #width = 0;
  readonly #roles = bmpRoles();

  constructor(text: string) {
    this.text = text;
  }

  moveTo(index: number): void {
    this.index = index;
    this.#width = 1;
    if (index === this.text.length) {
      this.role = END;
      return;
    }
    const unit = this.text.charCodeAt(index);
    const codePoint = isHighSurrogate(unit) ? codePointAt(this.text, index) : unit;
    this.#width = unitCount(codePoint);
    this.role = codePoint === unit ? this.#roles[unit] : astralRole(codePoint);
  }

  /** Passes one character and what is attached to it. */
  advance(): void {
    do this.moveTo(this.index + this.#width);
    while (this.role === ATTACHED);
  }

  /** Passes a run of characters with any of these roles, and gives the role of the last, or 0 for none. */
  skip(roles: number): number {
    let last = 0;
    while (this.role & roles) {
      last = this.role;
      this.advance();
    }
    return last;
  }
}

/** Where each sentence of a text ends. The last ends with the text. */
export function sentenceEnds(text: string, budget: Budget): number[] {
  const cursor = new Cursor(text);
  const ends: number[] = [];
  for (let start = 0; start < text.length; ) {
    cursor.moveTo(start);
    start = Math.max(findEnd(cursor), start + 1);
    // The next sentence reads again what this one looked ahead at.
    if (cursor.index > start) budget.spend(cursor.index - start);
    ends.push(start);
  }
  return ends;
}

function findEnd(cursor: Cursor): number {
  // A quirk: where the look past a period comes to a dead end, the sentence ends after its last plain character.
  let plainEnd = cursor.index;
  for (;;) {
    if (cursor.skip(PLAIN)) plainEnd = cursor.index;
    if (cursor.role === END) return plainEnd;
    if (cursor.role !== PERIOD) return passCertainEnd(cursor);
    const end = lookPastPeriod(cursor);
    if (end !== GOES_ON) return end === DEAD_END ? plainEnd : end;
  }
}

function passCertainEnd(cursor: Cursor): number {
  const takesParagraph = cursor.role !== DANDA;
  if (cursor.role === DANDA) cursor.advance();
  else if (cursor.role === TERMINATOR) cursor.skip(TERMINATOR | TRAILING);
  cursor.skip(SPACE);
  if (takesParagraph && cursor.role === PARAGRAPH) cursor.advance();
  return cursor.index;
}

/** A period ends a sentence only if what follows looks like the start of another. */
function lookPastPeriod(cursor: Cursor): number {
  const endsInQuote = cursor.skip(TRAILING) === QUOTE;
  let spaces = 0;
  for (; cursor.role === SPACE; spaces++) cursor.advance();
  const end = cursor.index;
  if (end === cursor.text.length) return end;

  const isSetApart = spaces === 0 ? endsInQuote : spaces > 1;
  if (!(cursor.role & LEADING)) {
    const starters = isSetApart ? LETTER : spaces === 1 ? OTHER_LETTER : 0;
    return cursor.role & starters ? end : GOES_ON;
  }
  cursor.advance();
  if (isSetApart && !(cursor.role & (LEADING | LETTER))) return DEAD_END;
  cursor.skip(LEADING);
  return cursor.role & LETTER ? end : GOES_ON;
}
