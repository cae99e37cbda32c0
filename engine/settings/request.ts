import type { Part } from '../component/define.ts';
import { didYouMean, failedValidation, quote, unreadable } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';
import type { InlineChain } from './analyzer-compiler.ts';

/** How a request picks its analyzer. */
export type AnalyzerChoice =
  | { readonly by: 'analyzer' | 'normalizer' | 'field'; readonly name: string }
  | { readonly by: 'chain'; readonly chain: InlineChain }
  | { readonly by: 'default' };

export interface AnalyzeRequest {
  readonly choice: AnalyzerChoice;
  readonly text: readonly string[];
  readonly explain: boolean;
  readonly attributes: readonly string[];
}

/** The keys of a body that make its `AnalyzerChoice`. */
export const CHOICE_KEYS = ['analyzer', 'normalizer', 'field', 'char_filter', 'tokenizer', 'filter'];

const KEYS = new Set(['text', ...CHOICE_KEYS, 'explain', 'attributes']);

/** Checks the body of an `_analyze` request, in its current spelling. */
export function parseAnalyzeRequest(body: JsonObject, hasIndex: boolean): AnalyzeRequest {
  for (const key in body) {
    if (!KEYS.has(key)) throw unreadable(`unknown field ${quote(key)}${didYouMean(key, KEYS)}`);
  }
  const text = readList(body.text, 'text', readValue);
  const attributes = readList(body.attributes, 'attributes', readValue);
  const explain = readFlag(body.explain, 'explain');
  const choice = parseAnalyzerChoice(body, hasIndex);
  if (text.length === 0) throw failedValidation('[text] is missing');
  return { choice, text, explain, attributes };
}

export function parseAnalyzerChoice(body: JsonObject, hasIndex: boolean): AnalyzerChoice {
  const analyzer = readName(body.analyzer, 'analyzer');
  const normalizer = readName(body.normalizer, 'normalizer');
  const field = readName(body.field, 'field');
  const tokenizer = body.tokenizer === undefined ? undefined : readPart(body.tokenizer, 'tokenizer');
  const char_filter = readList(body.char_filter, 'char_filter', readPart);
  const filter = readList(body.filter, 'filter', readPart);

  if (normalizer !== undefined && !hasIndex)
    throw failedValidation('[normalizer] needs an index: use /{index}/_analyze');
  if (normalizer !== undefined && analyzer !== undefined)
    throw failedValidation('give [analyzer] or [normalizer], not both');
  const name = analyzer ?? normalizer ?? field;
  const by = analyzer !== undefined ? 'analyzer' : normalizer !== undefined ? 'normalizer' : 'field';
  if (tokenizer === undefined && char_filter.length + filter.length === 0) {
    return name === undefined ? { by: 'default' } : { by, name };
  }
  if (name !== undefined) throw failedValidation(`give [${by}] or a chain of [tokenizer] and filters, not both`);
  return { by: 'chain', chain: { char_filter, tokenizer, filter } };
}

function readList<Item>(value: Json | undefined, key: string, read: (item: Json, key: string) => Item): Item[] {
  if (value === undefined) return [];
  return isJsonArray(value) ? value.map((item) => read(item, key)) : [read(value, key)];
}

function readValue(value: Json, key: string): string {
  if (typeof value === 'object') throw unreadable(`[${key}] must be a string or a list of strings`);
  return String(value);
}

function readName(value: Json | undefined, key: string): string | undefined {
  if (value !== undefined && typeof value !== 'string') throw unreadable(`[${key}] must be a name, as a string`);
  return value;
}

function readPart(value: Json, key: string): Part {
  if (typeof value === 'string' || isJsonObject(value)) return value;
  throw unreadable(`[${key}] takes names, or definitions such as {"type": "…"}`);
}

function readFlag(value: Json | undefined, key: string): boolean {
  if (value === undefined || value === false || value === 'false') return false;
  if (value === true || value === 'true') return true;
  throw unreadable(`[${key}] must be true or false`);
}
