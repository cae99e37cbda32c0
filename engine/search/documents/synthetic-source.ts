import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { entriesOf } from '../../settings/mappings/values.ts';
import { lowerCase } from '../../text/strings.ts';
import { keywordTerm } from '../field-values.ts';
import type { Schema } from '../schema.ts';
import { compareTerms } from '../term-order.ts';
import { pathIn } from './layout.ts';

/** Under synthetic source, the document with normalized values where a keyword field does not store the originals. */
export function shownSource(source: JsonObject, schema: Schema): Promise<JsonObject> | undefined {
  const { _source } = schema.mappings;
  const mode = schema.settings.get('index.mapping.source.mode') ?? (isJsonObject(_source) ? _source.mode : undefined);
  return lowerCase(String(mode)) === 'synthetic' ? (shown(source, '', schema) as Promise<JsonObject>) : undefined;
}

async function shown(value: Json, path: string, schema: Schema): Promise<Json> {
  const field = schema.fields.get(path);
  if (field) return skipsOriginal(field, schema) ? normalized(value, field, schema) : value;
  if (isJsonArray(value)) return Promise.all(value.map((item) => shown(item, path, schema)));
  if (!isJsonObject(value)) return value;
  const entries = entriesOf(value).map(async ([key, inner]) => [key, await shown(inner, pathIn(path, key), schema)]);
  return Object.fromEntries(await Promise.all(entries));
}

function skipsOriginal({ type, parameters }: Field, { settings }: Schema): boolean {
  const { normalizer, normalizer_skip_store_original_value: skips } = parameters;
  if (type !== 'keyword' || normalizer === undefined) return false;
  if (skips !== undefined) return skips === true;
  return (
    normalizer === 'lowercase' && ![...settings.keys()].some((key) => key.includes('analysis.normalizer.lowercase.'))
  );
}

/** As doc values give them back: in order and each once, and then those that `ignore_above` left out. */
async function normalized(value: Json, field: Field, schema: Schema): Promise<Json> {
  const { ignore_above = Number.POSITIVE_INFINITY, null_value = null } = field.parameters;
  const terms = new Set<string>();
  const ignored: string[] = [];
  for (const item of ([value] as unknown[]).flat(Number.POSITIVE_INFINITY)) {
    if (item === null && null_value === null) continue;
    const text = String(item ?? null_value);
    if (text.length > Number(ignore_above)) ignored.push(text);
    else terms.add(await keywordTerm(field, text, schema));
  }
  const values = [...[...terms].sort(compareTerms), ...ignored];
  return values.length > 1 ? values : (values[0] ?? value);
}
