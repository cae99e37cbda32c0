// Finds the `>` that ends a start tag. The reference's grammar for attributes is ambiguous: a quote may open a value
// or be plain text, and `\"` may close a value or not. It takes the longest reading, so we follow all of them at once.
import type { Budget } from '../../budget.ts';
import {
  BACKSLASH,
  COMMENT_CLOSER,
  DOUBLE_QUOTE,
  followsSpacedName,
  GREATER_THAN,
  INCLUDE_OPENER,
  LESS_THAN,
  NOT_FOUND,
  SINGLE_QUOTE,
  spacesStart,
} from './syntax.ts';

// Where a reading may stand, as bits of a set. Shifted by `DOUBLE` or `SINGLE`, a place is inside quotes opened there.
const IN_TAG = 1;
const IN_INCLUDE = 2;
const UNQUOTED = IN_TAG | IN_INCLUDE;
const DOUBLE = 2;
const SINGLE = 4;

/** The index after the tag whose name ends at `start`, or `NOT_FOUND`. */
export function startTagEnd(text: string, start: number, budget: Budget): number {
  let end = NOT_FOUND;
  let places = IN_TAG;
  let index = start;
  for (; places !== 0 && index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > GREATER_THAN) continue;
    if (unit === DOUBLE_QUOTE || unit === SINGLE_QUOTE) {
      const kind = unit === DOUBLE_QUOTE ? DOUBLE : SINGLE;
      const opened = places & IN_TAG && opensValue(text, index, start) ? places & UNQUOTED : places & IN_INCLUDE;
      const inside = places & (UNQUOTED << kind);
      const staysInside = text.charCodeAt(index - 1) === BACKSLASH ? inside : 0;
      places = (places & ~inside & ~IN_INCLUDE) | (opened << kind) | (inside >> kind) | staysInside;
    } else if (unit === LESS_THAN) {
      if (places & IN_TAG && text.startsWith(INCLUDE_OPENER, index)) places |= IN_INCLUDE;
      places &= ~IN_TAG;
    } else if (unit === GREATER_THAN) {
      if (places & IN_TAG) end = index + 1;
      places &= ~IN_TAG;
      if (places & IN_INCLUDE && text.endsWith(COMMENT_CLOSER, index + 1)) places |= IN_TAG;
    }
  }
  // A reading that comes to nothing may run to the end of the text, once for every tag.
  budget.spend(index - (end === NOT_FOUND ? start : end));
  return end;
}

/** In a tag, only a quote after ` name=` can hide `<` and `>`. The tag's own name is no such name. */
function opensValue(text: string, quote: number, tagNameEnd: number): boolean {
  const equals = spacesStart(text, quote) - 1;
  if (text[equals] !== '=') return false;
  const nameEnd = spacesStart(text, equals);
  return nameEnd > tagNameEnd && followsSpacedName(text, nameEnd);
}
