// What all of ICU's rule languages have in common: white space, escapes and the names of variables.
import { invalid, quote } from '../../errors.ts';
import { contains } from '../../text/code-point-set.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, unitCount } from '../../text/strings.ts';
import { binaryPropertySet, knownSet } from '../../text/unicode-properties.ts';

/** Pattern_White_Space, which Unicode has promised never to change. */
export function isPatternSpace(unit: number): boolean {
  if (unit <= 0x20) return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
  return unit === 0x85 || unit === 0x200e || unit === 0x200f || unit === 0x2028 || unit === 0x2029;
}

export function skipPatternSpace(source: string, index: number): number {
  let end = index;
  while (end < source.length && isPatternSpace(source.charCodeAt(end))) end++;
  return end;
}

/** Where the name that starts at `index`, after a `$`, ends. ICU tests it by units, so it has no astral letters. */
export function variableNameEnd(source: string, index: number): number {
  if (index >= source.length || !contains(knownSet(binaryPropertySet, 'ID_Start'), source.charCodeAt(index)))
    return index;
  const allowed = knownSet(binaryPropertySet, 'ID_Continue');
  let end = index + 1;
  while (end < source.length && contains(allowed, source.charCodeAt(end))) end++;
  return end;
}

export interface Escape {
  readonly codePoint: number;
  readonly end: number;
}

const NUMERIC_ESCAPE = /u([\da-fA-F]{4})|U([\da-fA-F]{8})|x\{([\da-fA-F]{1,8})\}|x([\da-fA-F]{1,2})|([0-7]{1,3})/y;
const LONGEST_ESCAPE = '\\x{0010FFFF}'.length;
const CONTROL_LETTERS = 'abefnrtv';
const CONTROLS = '\x07\b\x1b\f\n\r\t\v';

/** `index` is just after the backslash. */
function numericEscape(source: string, index: number): Escape | undefined {
  NUMERIC_ESCAPE.lastIndex = index;
  const match = NUMERIC_ESCAPE.exec(source);
  if (!match) return undefined;
  const [written, short, long, braced, byte, octal] = match;
  const codePoint = Number.parseInt(short ?? long ?? braced ?? byte ?? octal, octal ? 8 : 16);
  // As in ICU, eight digits in braces are refused: it stops reading before it sees the closing brace.
  return codePoint <= 0x10ffff && braced?.length !== 8 ? { codePoint, end: index + written.length } : undefined;
}

function singleEscape(source: string, index: number): Escape | undefined {
  if (index >= source.length) return undefined;
  const letter = source[index];
  if ('uUx01234567'.includes(letter)) return numericEscape(source, index);
  const control = CONTROL_LETTERS.indexOf(letter);
  if (control >= 0) return { codePoint: CONTROLS.charCodeAt(control), end: index + 1 };
  const isControl = letter === 'c' && index + 1 < source.length;
  const start = isControl ? index + 1 : index;
  const codePoint = codePointAt(source, start);
  return { codePoint: isControl ? codePoint & 0x1f : codePoint, end: start + unitCount(codePoint) };
}

/**
 * The escape whose backslash is at `index`: `\uhhhh`, `\Uhhhhhhhh`, `\xhh`, `\x{h…}`, octal, `\cX`, a C control such as
 * `\n`, or any other character for itself. A high surrogate given by number joins a low one that follows it.
 */
export function unescapeIcu(source: string, index: number): Escape {
  const first = singleEscape(source, index + 1);
  if (!first) {
    throw invalid(
      `malformed escape at ${quote(source.slice(index, index + LONGEST_ESCAPE))}; ` +
        'write \\uhhhh or \\x{h…} for a code point, and \\\\ for a backslash',
    );
  }
  const { codePoint, end } = first;
  if (codePoint > 0xffff || !isHighSurrogate(codePoint) || end === index + 2) return first;
  const second =
    source[end] === '\\' ? singleEscape(source, end + 1) : { codePoint: source.charCodeAt(end), end: end + 1 };
  if (!second || second.codePoint > 0xffff || !isLowSurrogate(second.codePoint)) return first;
  return { codePoint: codePointAt(String.fromCharCode(codePoint, second.codePoint), 0), end: second.end };
}
