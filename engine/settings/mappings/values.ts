import { AnalysisError, didYouMean, quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';

/** Checks a mapping parameter and gives its normal form. `label` names it in a refusal. */
export type Reader = (value: Json, label: string) => Json;

export function badMapping(reason: string): AnalysisError {
  return new AnalysisError('mapper_parsing_exception', reason);
}

export function anything(value: Json): Json {
  return value;
}

export function text(value: Json, label: string): string {
  if (typeof value === 'object') throw badMapping(`${label} must be a string`);
  return String(value);
}

export function texts(value: Json, label: string): string[] {
  return (isJsonArray(value) ? value : [value]).map((item) => text(item, label));
}

export function flag(value: Json, label: string): boolean {
  if (value === true || value === 'true') return true;
  if (value === false || value === 'false') return false;
  throw badMapping(`${label} must be true or false`);
}

/** Since Elasticsearch 9, `doc_values` may be switched on by an object of options. */
export function flagOrOptions(value: Json, label: string): Json {
  return isJsonObject(value) ? value : flag(value, label);
}

export function number(value: Json, label: string): number {
  const parsed = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof parsed !== 'number' || !Number.isFinite(parsed)) throw badMapping(`${label} must be a number`);
  return parsed;
}

export function integer(value: Json, label: string): number {
  const whole = Math.trunc(number(value, label));
  if (whole !== (whole | 0)) throw badMapping(`${label} must be a 32-bit whole number`);
  return whole;
}

export function between(min: number, max: number): (value: Json, label: string) => number {
  return (value, label) => {
    const whole = integer(value, label);
    if (whole < min || whole > max) throw badMapping(`${label} must be from ${min} to ${max}, not ${whole}`);
    return whole;
  };
}

/** An empty list passes for an empty object, since PHP cannot tell the two apart. */
export function object(value: Json, label: string): JsonObject {
  if (isJsonObject(value)) return value;
  if (isEmpty(value)) return {};
  throw badMapping(`${label} must be an object`);
}

export function oneOf(...choices: string[]): Reader {
  return (value, label) => {
    const word = text(value, label);
    if (choices.includes(word)) return word;
    throw badMapping(`${label} cannot be ${quote(word)}${didYouMean(word, choices) || `; use ${choices.join(', ')}`}`);
  };
}

export function orNull(read: Reader): Reader {
  return (value, label) => (value === null ? null : read(value, label));
}

export function isEmpty(value: Json): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}

export function entriesOf(value: JsonObject): [string, Json][] {
  return Object.entries(value).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

export function byName([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : 1;
}

/** Equal as JSON, in any key order. */
export function isSame(a: Json | undefined, b: Json | undefined): boolean {
  const sorted = (_: string, value: Json) =>
    isJsonObject(value) ? Object.fromEntries(entriesOf(value).sort(byName)) : value;
  return a === b || (typeof a === 'object' && JSON.stringify(a, sorted) === JSON.stringify(b, sorted));
}
