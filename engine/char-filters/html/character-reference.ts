// Reads `&name;`, `&#38;` and `&#x26;`.
import { lazy } from '../../lazy.ts';
import { isHighSurrogate, isLowSurrogate } from '../../text/strings.ts';
import { buildTrie, longestMatch, NONE } from '../../text/trie.ts';
import { digitValue } from '../../text/unicode.ts';
import { ENTITY_CHARACTERS, ENTITY_NAMES } from './tables.generated.ts';

export interface CharacterReference {
  readonly character: string;
  readonly end: number;
}

const entities = lazy(() => buildTrie(new Map(ENTITY_NAMES.split(' ').map((name, place) => [name, place]))));

/** A quirk: five hex digits at most, which leaves out the last plane. */
const NUMBER = /&#(?:[xX]([\da-fA-F]{1,5})|(\d{1,7}))/y;

/** Half of a surrogate pair. A quirk: its last three decimal digits may be those of any script. */
const HALF = /&#(?:[xX]([dD][\da-fA-F]{3})|(5\d...));/y;

const MAX_CODE_POINT = 0x10ffff;

/** The reference that the `&` at `start` begins, if it begins one. */
export function readCharacterReference(text: string, start: number): CharacterReference | undefined {
  if (text[start + 1] === '#') return readNumber(text, start);
  const { value, end } = longestMatch(entities(), text, start + 1);
  return value === NONE ? undefined : terminated(text, end, ENTITY_CHARACTERS[value]);
}

/** The semicolon may be left out only at the end of the text. */
function terminated(text: string, index: number, character: string): CharacterReference | undefined {
  if (index === text.length) return { character, end: index };
  return text[index] === ';' ? { character, end: index + 1 } : undefined;
}

function readNumber(text: string, start: number): CharacterReference | undefined {
  const pair = readSurrogatePair(text, start);
  if (pair) return pair;
  const match = matchAt(NUMBER, text, start);
  if (!match) return undefined;
  const [written, hex, decimal] = match;
  const codePoint = hex ? Number.parseInt(hex, 16) : Number(decimal);
  if (codePoint > MAX_CODE_POINT) return undefined;
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return terminated(text, start + written.length, isSurrogate ? '\ufffd' : String.fromCodePoint(codePoint));
}

function readSurrogatePair(text: string, start: number): CharacterReference | undefined {
  const high = readHalf(text, start);
  if (!high || !isHighSurrogate(high.unit)) return undefined;
  const low = readHalf(text, high.end);
  if (!low || !isLowSurrogate(low.unit)) return undefined;
  return { character: String.fromCharCode(high.unit, low.unit), end: low.end };
}

function readHalf(text: string, start: number): { unit: number; end: number } | undefined {
  const match = matchAt(HALF, text, start);
  if (!match) return undefined;
  const [written, hex, decimal] = match;
  const end = start + written.length;
  if (hex) return { unit: Number.parseInt(hex, 16), end };
  const digits = decimal.split('').map((digit) => digitValue(digit.charCodeAt(0)));
  return digits.includes(-1) ? undefined : { unit: Number(digits.join('')), end };
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
