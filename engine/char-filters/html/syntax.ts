// White space and names as the reference's HTML scanner has them, which is by Unicode 12.1.
import { lazy } from '../../lazy.ts';
import { CodePointTable } from '../../text/code-point-table.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, unitCount } from '../../text/strings.ts';
import { CHARACTER_ROLES } from './tables.generated.ts';

/** What the scanning functions give in place of an index. */
export const NOT_FOUND = -1;

export const DOUBLE_QUOTE = 0x22;
export const SINGLE_QUOTE = 0x27;
export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const BACKSLASH = 0x5c;

/** Opens a server-side include, which may stand inside a comment or a tag. */
export const INCLUDE_OPENER = '<!--#';
export const COMMENT_OPENER = '<!--';
export const COMMENT_CLOSER = '-->';

const SPACE = 1;
const NAME_PART = 2;
const NAME_START = 3;

const roles = lazy(() => new CodePointTable(CHARACTER_ROLES));

export function spacesEnd(text: string, start: number): number {
  const { bmp } = roles();
  let end = start;
  while (end < text.length && bmp[text.charCodeAt(end)] === SPACE) end++;
  return end;
}

export function spacesStart(text: string, end: number): number {
  const { bmp } = roles();
  let start = end;
  while (start > 0 && bmp[text.charCodeAt(start - 1)] === SPACE) start--;
  return start;
}

/** The end of the name at `start`, which is `start` itself when there is none. */
export function nameEnd(text: string, start: number): number {
  const table = roles();
  let end = start;
  while (end < text.length) {
    const codePoint = codePointAt(text, end);
    if (table.get(codePoint) < (end === start ? NAME_START : NAME_PART)) break;
    end += unitCount(codePoint);
  }
  return end;
}

/** Whether white space and then a whole name come just before `end`. */
export function followsSpacedName(text: string, end: number): boolean {
  const table = roles();
  let first = 0;
  for (let index = end - 1; index >= 0; index--) {
    if (isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1))) index--;
    const role = table.get(codePointAt(text, index));
    if (role < NAME_PART) return role === SPACE && first === NAME_START;
    first = role;
  }
  return false;
}

/** Whether the text has a word of small ASCII letters at `start`, in any case. */
export function hasWordAt(text: string, start: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if ((text.charCodeAt(start + i) | 0x20) !== word.charCodeAt(i)) return false;
  return true;
}
