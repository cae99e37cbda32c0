// Numbers as terms: 16 hexadecimal digits whose order is the number's.
import { invalid, quote } from '../../errors.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { trimControls } from '../../text/strings.ts';

const SIGN = 1n << 63n;
const ALL_BITS = (1n << 64n) - 1n;
const WHOLE_RANGES = new Map<string, readonly [bigint, bigint]>([
  ['byte', [-128n, 127n]],
  ['short', [-32_768n, 32_767n]],
  ['integer', [-2_147_483_648n, 2_147_483_647n]],
  ['token_count', [-2_147_483_648n, 2_147_483_647n]],
  ['long', [-SIGN, SIGN - 1n]],
  ['unsigned_long', [0n, ALL_BITS]],
]);
const FRACTIONAL_TYPES = ['half_float', 'float', 'double', 'scaled_float'];
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;
const MAX_WHOLE_DIGITS = 30;
const MAX_HALF_FLOAT = 65_504;
const bits = new DataView(new ArrayBuffer(8));

export function isNumeric(type: string): boolean {
  return WHOLE_RANGES.has(type) || FRACTIONAL_TYPES.includes(type);
}

export function longTerm(value: bigint): string {
  return hexadecimal(value + SIGN);
}

export function longOf(term: string): bigint {
  return BigInt(`0x${term.slice(0, 16)}`) - SIGN;
}

/** The term that a document's number is indexed as. With `coerce`, a whole type drops the fraction. */
export function indexedNumber(field: Field, text: string, coerce: boolean): string {
  const range = WHOLE_RANGES.get(field.type);
  if (!range) return fractionalTerm(field, text);
  // A quirk: only the 64-bit types mind spaces around a number.
  if (field.type.endsWith('long') && text !== trimControls(text)) throw notNumber(text);
  const { whole, fraction } = splitDecimal(text);
  if (fraction !== 0 && !coerce) throw invalid(`${quote(text)} has a decimal part`);
  if (whole < range[0] || whole > range[1]) throw outOfRange(field, text);
  return wholeTerm(field, whole);
}

/** The term of a query's number. One that a whole type cannot hold falls between the terms of its neighbours. */
export function soughtNumber(field: Field, text: string): string {
  const range = WHOLE_RANGES.get(field.type);
  if (!range) return fractionalTerm(field, text);
  const { whole, fraction } = splitDecimal(text);
  const floor = fraction < 0 ? whole - 1n : whole;
  if (floor < range[0] || floor > range[1]) throw outOfRange(field, text);
  return wholeTerm(field, floor) + (fraction === 0 ? '' : '+');
}

export function numberOf({ type }: Field, term: string): number | bigint {
  if (type === 'unsigned_long') return longOf(term) + SIGN;
  if (WHOLE_RANGES.has(type)) return longOf(term);
  const ordered = BigInt(`0x${term}`);
  bits.setBigUint64(0, ordered ^ (ordered >= SIGN ? SIGN : ALL_BITS));
  return bits.getFloat64(0);
}

function hexadecimal(value: bigint): string {
  return value.toString(16).padStart(16, '0');
}

function wholeTerm({ type }: Field, value: bigint): string {
  return type === 'unsigned_long' ? hexadecimal(value) : longTerm(value);
}

function fractionalTerm(field: Field, text: string): string {
  const literal = trimControls(text).replace(/[dfDF]$/, '');
  if (!DECIMAL.test(literal)) throw notNumber(text);
  const value = rounded(field, Number(literal));
  if (!Number.isFinite(value)) throw outOfRange(field, text);
  bits.setFloat64(0, value);
  const raw = bits.getBigUint64(0);
  return hexadecimal(raw ^ (raw >= SIGN ? ALL_BITS : SIGN));
}

function rounded({ type, parameters }: Field, value: number): number {
  if (type === 'double') return value;
  if (type === 'float') return Math.fround(value);
  if (type === 'half_float') return halfFloat(Math.fround(value));
  const factor = Number(parameters.scaling_factor ?? 1);
  return (Math.round(value * factor) + 0) * (1 / factor);
}

/** Rounds to 11 significant bits, ties to even. */
function halfFloat(value: number): number {
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  const steps = Math.round(value / step);
  const nearest = (steps - value / step === 0.5 && steps % 2 !== 0 ? steps - 1 : steps) * step;
  return Math.abs(nearest) > MAX_HALF_FLOAT ? Number.POSITIVE_INFINITY : nearest;
}

/** The exact whole part of a decimal, and the sign of what is left over. */
function splitDecimal(text: string): { whole: bigint; fraction: number } {
  const parts = DECIMAL.exec(trimControls(text));
  if (!parts) throw notNumber(text);
  const [, sign, before, after = '', exponent = '0'] = parts;
  const digits = (before + after).replace(/^0+/, '');
  const point = Math.min(Math.max(0, digits.length - after.length + Number(exponent)), MAX_WHOLE_DIGITS);
  const size = BigInt(digits.slice(0, point).padEnd(point, '0'));
  const rest = /[1-9]/.test(digits.slice(point)) ? 1 : 0;
  return sign === '-' ? { whole: -size, fraction: -rest } : { whole: size, fraction: rest };
}

function notNumber(text: string): Error {
  return invalid(`${quote(text)} is not a number`);
}

function outOfRange({ type }: Field, text: string): Error {
  return invalid(`${quote(text)} is out of range for the type [${type}]`);
}
