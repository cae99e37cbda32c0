import { type AnalysisError, overLimit, unreadable } from '../errors.ts';
import { isJsonObject, type JsonObject } from '../json.ts';

export const MAX_NESTING = 100;
/** Two or three characters make an object or a list, which takes some 60 bytes once parsed. */
const MAX_CONTAINERS = 500_000;
export const JSON_START = /^[ \t\r\n]*\{/;

export function tooDeep(): AnalysisError {
  return overLimit(`objects and lists may be nested at most ${MAX_NESTING} deep`);
}

/** A plain JSON object, with no waiting. Anything else gives undefined, and is for document.ts. */
export function parsePlainJson(text: string): JsonObject | undefined {
  if (!JSON_START.test(text)) return undefined;
  checkContainerCount(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  return asDocument(value);
}

export function asDocument(value: unknown): JsonObject {
  if (!isJsonObject(value)) throw unreadable('expected an object, such as {"key": "value"}');
  checkNesting(value, 1);
  return value;
}

/** Counts before parsing, since `JSON.parse` cannot be stopped halfway. */
export function checkContainerCount(text: string): void {
  if (text.length <= MAX_CONTAINERS) return;
  let count = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (character === '\\') i++;
    else if (!inString && (character === '{' || character === '[') && ++count > MAX_CONTAINERS) {
      throw overLimit(`JSON may have at most ${MAX_CONTAINERS} objects and lists; send it in parts`, 413);
    }
  }
}

function checkNesting(container: object, depth: number): void {
  if (depth > MAX_NESTING) throw tooDeep();
  for (const value of Array.isArray(container) ? container : Object.values(container)) {
    if (typeof value === 'object' && value !== null) checkNesting(value, depth + 1);
  }
}
