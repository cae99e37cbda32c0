import { AnalysisError, didYouMean, invalid, quote } from '../../engine/errors.ts';
import { isJsonObject, type JsonObject } from '../../engine/json.ts';
import { parsePlainJson } from '../../engine/settings/document.ts';
import { type Action, badAction } from './actions.ts';

const KEYS = ['doc', 'doc_as_upsert', 'upsert', 'detect_noop'];

/** The runtime has these, and the compiler's library does not yet. */
const rawJson = JSON as unknown as { rawJSON(text: string): unknown; isRawJSON(value: unknown): boolean };

const isObject = (value: unknown): value is JsonObject => isJsonObject(value) && !rawJson.isRawJSON(value);

/** Numbers stay as they were written, or an update would round every long that a double cannot hold. */
function parseVerbatim(text: string): JsonObject {
  if (!parsePlainJson(text)) throw badAction('an update must be a JSON object, such as {"doc": {…}}');
  return JSON.parse(text, (_, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' && context?.source ? rawJson.rawJSON(context.source) : value,
  );
}

/** Objects are merged key by key, and any other value replaces the one before it. */
export function mergeObjects(base: JsonObject, changes: JsonObject): JsonObject {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(changes)) {
    const before = merged.get(key);
    merged.set(key, isObject(before) && isObject(value) ? mergeObjects(before, value) : value);
  }
  return Object.fromEntries(merged);
}

/** The source that an update leads to, or undefined when it changes nothing. */
export function updatedSource({ id, body }: Action, stored: string | undefined): string | undefined {
  const request = parseVerbatim(body);
  const unknown = Object.keys(request).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw invalid(`an update does not take ${quote(unknown)}${didYouMean(unknown, KEYS) || '; send a [doc]'}`);
  }
  const { doc, doc_as_upsert, upsert, detect_noop } = request;
  if (!isObject(doc)) throw badAction('an update needs an object as its [doc]');
  if (stored === undefined) {
    const first = String(doc_as_upsert) === 'true' ? doc : upsert;
    if (isObject(first)) return JSON.stringify(first);
    throw new AnalysisError('document_missing_exception', `${quote(id)}: document missing`, 404);
  }
  const before = parseVerbatim(stored);
  const after = JSON.stringify(mergeObjects(before, doc));
  return String(detect_noop) !== 'false' && after === JSON.stringify(before) ? undefined : after;
}
