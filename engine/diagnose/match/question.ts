import { failedValidation, invalid } from '../../errors.ts';
import { checkKeys, type JsonObject } from '../../json.ts';
import { readChoice, readText, readTexts } from '../../search/request-values.ts';

const QUERY_TYPES = ['match', 'match_phrase', 'query_string', 'term', 'prefix'] as const;
const KEYS = ['field', 'analyzer', 'search_analyzer', 'text', 'query', 'type', 'query_type', 'operator', 'slop'];

export type QueryType = (typeof QUERY_TYPES)[number];

export interface Question {
  readonly field: string;
  /** A text field's mapping, where the request names analyzers and no field. */
  readonly mapping?: JsonObject;
  readonly values: readonly string[];
  readonly query: string;
  readonly type: QueryType;
  /** The query as `_search` takes it. */
  readonly clause: JsonObject;
}

export function readQuestion(body: JsonObject): Question {
  checkKeys(body, KEYS);
  const { analyzer, search_analyzer, operator, slop } = body;
  for (const key of ['text', 'query']) {
    if (body[key] === undefined || body[key] === null) throw failedValidation(`[${key}] is missing`);
  }
  if (body.field !== undefined && (analyzer ?? search_analyzer) !== undefined)
    throw invalid('give [field], or [analyzer] and [search_analyzer], but not both');
  if (body.type !== undefined && body.query_type !== undefined && body.type !== body.query_type)
    throw invalid('[type] and [query_type] are two names for one option; give one of them');

  const field = readText(body.field ?? 'text', 'field');
  const query = readText(body.query, 'query');
  const type = readChoice(body.type ?? body.query_type ?? 'match', 'type', QUERY_TYPES);
  // An option that a type has no use for changes nothing, so that a form may send them all.
  const given = (name: string, value: JsonObject[string]) => (value === undefined ? {} : { [name]: value });
  const clauses: Record<QueryType, JsonObject> = {
    match: { [field]: { query, ...given('operator', operator) } },
    match_phrase: { [field]: { query, ...given('slop', slop) } },
    query_string: {
      query,
      default_field: field,
      ...given('default_operator', operator),
      ...given('phrase_slop', slop),
    },
    term: { [field]: query },
    prefix: { [field]: query },
  };
  const mapping = {
    type: 'text',
    ...given('analyzer', analyzer ?? (search_analyzer === undefined ? undefined : 'default')),
    ...given('search_analyzer', search_analyzer),
  };
  return {
    field,
    ...(body.field === undefined && { mapping }),
    values: readTexts(body.text, 'text'),
    query,
    type,
    clause: { [type]: clauses[type] },
  };
}
