import { didYouMean, quote, unreadable } from './errors.ts';

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `Array.isArray`, typed so that it narrows read-only arrays too. */
export const isJsonArray = Array.isArray as (value: unknown) => value is readonly Json[];

/** Reads a key that a user chose, so that `constructor` and `__proto__` find nothing inherited. */
export function ownValue<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Refuses a body with a key that is not among those known. */
export function checkKeys(object: JsonObject, known: readonly string[]): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw unreadable(`unknown field ${quote(unknown)}${didYouMean(unknown, known)}`);
}
