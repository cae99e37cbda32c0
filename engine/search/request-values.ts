// Readers for the parts of a search request. Numbers and flags may come as text, as they do in a URL.
import { AnalysisError, didYouMean, invalid, quote } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';

export function malformed(reason: string): AnalysisError {
  return new AnalysisError('parsing_exception', reason);
}

/** With `known`, any other key is refused. */
export function readObject(value: Json | undefined, name: string, known?: readonly string[]): JsonObject {
  if (!isJsonObject(value)) throw malformed(`${quote(name)} must be an object`);
  const stray = known && Object.keys(value).find((key) => !known.includes(key));
  if (!known || stray === undefined) return value;
  const mend = didYouMean(stray, known) || `; it takes ${known.join(', ')}`;
  throw malformed(`${quote(name)} does not support ${quote(stray)}${mend}`);
}

export function readList(value: Json | undefined): readonly Json[] {
  if (value === undefined) return [];
  return isJsonArray(value) ? value : [value];
}

export function readText(value: Json | undefined, name: string): string {
  if (typeof value !== 'string') throw malformed(`${quote(name)} must be a string`);
  return value;
}

export function readTexts(value: Json | undefined, name: string): string[] {
  return readList(value).map((item) => readText(item, name));
}

export function readCount(value: Json, name: string, min = 0): number {
  const number = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
  if (typeof number !== 'number') throw malformed(`${quote(name)} must be a whole number`);
  if (number < min) throw invalid(`${quote(name)} must be at least ${min}, not ${number}`);
  return Math.trunc(number);
}

export function readFlag(value: Json, name: string): boolean {
  if (value === true || value === 'true' || value === '') return true;
  if (value === false || value === 'false') return false;
  throw invalid(`${quote(name)} must be true or false`);
}

export function readChoice<Choice extends string>(
  value: Json | undefined,
  name: string,
  choices: readonly Choice[],
): Choice {
  const word = readText(value, name);
  const choice = choices.find((candidate) => candidate === word || candidate.toUpperCase() === word);
  if (choice !== undefined) return choice;
  throw invalid(`${quote(name)} does not support ${quote(word)}; use ${choices.join(' or ')}`);
}
