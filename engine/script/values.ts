// Values at run time, with Java's meaning of equality, text, conversion and arithmetic.
import type { Budget } from '../budget.ts';
import type { Token } from '../pipeline/token.ts';
import type { Matcher } from '../text/regex/matcher.ts';
import { runtimeError } from './faults.ts';
import { isNumeric, isPrimitive, type NumericType, type PrimitiveType, type Type } from './program.ts';

/** A primitive held as an Object, or the term. A quirk: the term is no String, so it equals none. */
export interface Boxed {
  readonly type: PrimitiveType | 'term';
  readonly value: boolean | number | bigint | string;
}

export type Reference = Boxed | string | null;

/** How each type is held. All but the primitives may also be null. */
export interface Values {
  boolean: boolean;
  char: number;
  int: number;
  long: bigint;
  double: number;
  String: string;
  CharSequence: Boxed | string;
  Object: Reference;
  List: readonly Reference[];
  Pattern: Matcher;
  Matcher: { readonly pattern: Matcher; readonly text: string };
  Locale: string;
  Token: { readonly token: Token; readonly position: number };
}

export type Value = Values[Type];

function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, 0) ? '0.0' : '-0.0';
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}

export function textOf(reference: Reference): string {
  if (reference === null || typeof reference === 'string') return reference ?? 'null';
  const { type, value } = reference;
  if (type === 'char') return String.fromCharCode(value as number);
  return type === 'double' ? doubleText(value as number) : String(value);
}

export function areEqual(left: Reference, right: Reference, budget: Budget): boolean {
  if (typeof left === 'string') budget.spend(left.length >> 3);
  if (left === null || right === null || typeof left === 'string' || typeof right === 'string') return left === right;
  return left.type === right.type && Object.is(left.value, right.value);
}

const LONG_END = 2n ** 63n;

/** Whole numbers wrap around. A double is cut toward zero and stops at the ends of the range. */
function convertNumber(value: number | bigint, to: NumericType): number | bigint {
  if (to === 'double') return Number(value);
  if (to === 'long') {
    if (value >= LONG_END) return LONG_END - 1n;
    return value < -LONG_END ? -LONG_END : BigInt(Math.trunc(Number(value)) || 0);
  }
  const int =
    typeof value === 'bigint'
      ? Number(BigInt.asIntN(32, value))
      : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
  return to === 'char' ? int & 0xffff : int;
}

/** For the pairs of types that the checker allows. */
export function convertValue(value: Value, from: Type, to: Type): Value {
  if (isPrimitive(from)) {
    if (isNumeric(to)) return convertNumber(value as number | bigint, to);
    const boxed = { type: from, value } as Boxed;
    return to === 'String' ? textOf(boxed) : boxed;
  }
  if (to === 'char') {
    if (typeof value === 'string' && value.length === 1) return value.charCodeAt(0);
    throw runtimeError('only a String of one character can be cast to [char]');
  }
  if (to === 'Object' || value === null || typeof value === 'string') return value;
  const { type } = value as Boxed;
  if (to === 'CharSequence' && type === 'term') return value;
  throw runtimeError(`cannot cast the ${type} to [${to}]; call toString() on it`);
}

function calculateLong(operator: string, left: bigint, right: bigint): bigint {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / right : left % right;
}

function calculateDouble(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / right : left % right;
}

/** Both operands are of the given type. */
export function calculate(type: Type, operator: string, left: Value, right: Value): Value {
  if (type === 'double') return calculateDouble(operator, left as number, right as number);
  if (!right && (operator === '/' || operator === '%')) throw runtimeError('division by zero');
  if (type === 'long') return BigInt.asIntN(64, calculateLong(operator, left as bigint, right as bigint));
  if (operator === '*') return Math.imul(left as number, right as number);
  return calculateDouble(operator, left as number, right as number) | 0;
}

/** For two primitives of one type. */
export function compare(operator: string, left: number, right: number): boolean {
  if (operator === '<') return left < right;
  if (operator === '<=') return left <= right;
  if (operator === '>') return left > right;
  if (operator === '>=') return left >= right;
  return (left === right) === (operator[0] === '=');
}
