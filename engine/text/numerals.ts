// Numbers in text, read as the reference reads them. A parser gives undefined for text that is no such number.
import { mapCodePoints, trimControls, trimWhere } from './strings.ts';
import { digitValue } from './unicode.ts';

const ZERO = 0x30;

function asciiDigit(codePoint: number): number {
  const value = codePoint < 0x80 ? -1 : digitValue(codePoint);
  return value < 0 ? codePoint : ZERO + value;
}

/** Writes the decimal digits of every script as 0 to 9. */
export function asciiDigits(text: string): string {
  return mapCodePoints(text, asciiDigit);
}

/** Lucene's whole numbers: a minus sign but no plus, and digits of any script in the BMP. */
export function parseInt32(text: string): number | undefined {
  const digits = asciiDigits(text);
  if (digits.length !== text.length || !/^-?\d+$/.test(digits)) return undefined;
  const value = Number(digits);
  return value === (value | 0) ? value | 0 : undefined;
}

const DECIMAL = /^(\d*)(?:\.(\d*))?(e[+-]?\d+)?[df]?$/i;
const HEXADECIMAL = /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;

/** Java's float literals, with their hexadecimal form and type suffix, rounded to the nearest float. */
export function parseFloat32(text: string): number | undefined {
  const trimmed = trimControls(text);
  const magnitude = parseMagnitude(trimmed.replace(/^[+-]/, ''));
  return magnitude !== undefined && trimmed[0] === '-' ? -magnitude : magnitude;
}

function parseMagnitude(text: string): number | undefined {
  if (text === 'NaN' || text === 'Infinity') return Number(text);
  const hexadecimal = HEXADECIMAL.exec(text);
  const [, whole = '', fraction = '', exponent = ''] = hexadecimal ?? DECIMAL.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === '') return undefined;
  return hexadecimal
    ? roundHexadecimal(digits, Number(exponent) - 4 * fraction.length)
    : roundDecimal(Number(`${whole}.${fraction}${exponent}`), digits);
}

function withoutOuterZeros(digits: string): string {
  return trimWhere(digits, (unit) => unit === ZERO);
}

/** As many as a double holds with room for one more bit, and far more than a float does. */
const KEPT_HEX_DIGITS = 12;

/** The float nearest to `digits` × 2^`exponent`. */
function roundHexadecimal(digits: string, exponent: number): number {
  const significant = digits.replace(/^0+/, '');
  if (significant === '') return 0;
  const dropped = significant.slice(KEPT_HEX_DIGITS);
  // The digits that are dropped can only break a tie, which any amount below 1 does as well.
  const kept = Number.parseInt(significant.slice(0, KEPT_HEX_DIGITS), 16) + (/[^0]/.test(dropped) ? 0.5 : 0);
  return Math.fround(kept * 2 ** (exponent + 4 * dropped.length));
}

/** Where the floats would go on after the largest one. */
const FLOAT_END = 2 ** 128;
/** Every point halfway between two floats is a whole multiple of 2^-150. */
const HALFWAY_BITS = 150;

/** The float nearest to a decimal. Its nearest double may lie halfway between two floats; then its digits decide. */
function roundDecimal(nearestDouble: number, digits: string): number {
  const below = Math.fround(nearestDouble * (1 - Number.EPSILON));
  const above = Math.fround(nearestDouble * (1 + Number.EPSILON));
  if (below === above) return below;
  const halfway = (below + Math.min(above, FLOAT_END)) / 2;
  // Both are of one magnitude, so their digits compare as text.
  const written = withoutOuterZeros(digits);
  const tie = withoutOuterZeros(String(BigInt(halfway * 2 ** HALFWAY_BITS) * 5n ** BigInt(HALFWAY_BITS)));
  if (written === tie) return Math.fround(halfway);
  return written < tie ? below : above;
}
