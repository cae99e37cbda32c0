import { type AnalysisError, overLimit } from '../../errors.ts';
import { isJsonObject, type JsonObject } from '../../json.ts';
import { checkContainerCount } from '../../settings/document.ts';
import { badMapping } from '../../settings/mappings/values.ts';

/** A number whose spelling a double may lose: `1.0`, `1e3`, or a long of many digits. */
const FRAGILE_NUMBER = /[:,[]\s*-?(\d{16}|\d+[.eE])/;
/** By the object or array that holds each, and its key there. */
const spellings = new WeakMap<object, Map<string, string>>();

/** Parses a document, and remembers how its numbers were written: `1.0` maps as a float and is the keyword "1.0". */
export function parseSource(text: string): JsonObject {
  checkContainerCount(text);
  let source: unknown;
  try {
    source = JSON.parse(text, FRAGILE_NUMBER.test(text) ? noteSpelling : undefined);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    throw badMapping(`the document is not valid JSON: ${(error as Error).message}`);
  }
  if (!isJsonObject(source)) throw badMapping('a document must be a JSON object');
  return source;
}

export function spellingOf(holder: object, key: string | number, value: number): string {
  return spellings.get(holder)?.get(String(key)) ?? String(value);
}

export function tooDeep(): AnalysisError {
  return overLimit('the objects and arrays of the document lie too deep within each other');
}

function noteSpelling(this: object, key: string, value: unknown, context?: { source?: string }): unknown {
  if (typeof value === 'number' && context?.source !== undefined && context.source !== String(value)) {
    spellings.set(this, (spellings.get(this) ?? new Map<string, string>()).set(key, context.source));
  }
  return value;
}
