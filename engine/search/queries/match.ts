import type { Json } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { boosted, type Query } from '../query.ts';
import type { Schema } from '../schema.ts';
import { type AnalyzedOptions, analyzedQuery } from './analyzed.ts';
import { Clause, fieldClause } from './clause.ts';
import { defaultFields, fieldNamed, resolveFields } from './fields.ts';
import { QuerySize } from './limits.ts';
import { withMinimumShouldMatch } from './minimum-should-match.ts';

const SHARED = ['query', 'analyzer', 'zero_terms_query'];
const MATCH = [...SHARED, 'operator', 'minimum_should_match', 'auto_generate_synonyms_phrase_query', 'lenient'];

/** Checks the parameters at once, so that a fault shows even where no field is mapped. */
function matcher(
  clause: Clause,
  type: AnalyzedOptions['type'],
  schema: Schema,
  lenient = false,
): (field: Field) => Promise<Query> {
  const text = String(clause.required('query'));
  const withoutTerms = clause.choice('zero_terms_query', ['none', 'all']) ?? 'none';
  const rule = clause.text('minimum_should_match');
  const options: AnalyzedOptions = {
    type,
    operator: clause.choice('operator', ['or', 'and']),
    slop: clause.count('slop'),
    analyzer: clause.text('analyzer'),
    lenient: clause.flag('lenient') ?? lenient,
    synonymPhrases: clause.flag('auto_generate_synonyms_phrase_query'),
  };
  return async (field) =>
    withMinimumShouldMatch((await analyzedQuery(field, text, options, schema)) ?? { kind: withoutTerms }, rule);
}

async function inOneField(
  [path, clause]: [string, Clause],
  type: AnalyzedOptions['type'],
  schema: Schema,
): Promise<Query> {
  const queryFor = matcher(clause, type, schema);
  const field = fieldNamed(path, schema);
  return boosted(field ? await queryFor(field) : { kind: 'none' }, clause.boost);
}

export function match(body: Json, schema: Schema): Promise<Query> {
  return inOneField(fieldClause('match', body, MATCH), 'boolean', schema);
}

export function matchPhrase(body: Json, schema: Schema): Promise<Query> {
  return inOneField(fieldClause('match_phrase', body, [...SHARED, 'slop']), 'phrase', schema);
}

export async function multiMatch(body: Json, schema: Schema): Promise<Query> {
  const clause = new Clause('multi_match', body, [...MATCH, 'fields', 'type', 'tie_breaker', 'slop']);
  const type = clause.choice('type', ['best_fields', 'most_fields', 'phrase']);
  const tieBreaker = clause.fraction('tie_breaker') ?? (type === 'most_fields' ? 1 : 0);
  const listed = clause.scalars('fields').map(String);
  const patterns = listed.length > 0 ? listed : defaultFields(schema);
  const queryFor = matcher(clause, type === 'phrase' ? 'phrase' : 'boolean', schema, patterns.includes('*'));
  const size = new QuerySize();
  const queries: Query[] = [];
  for (const { field, boost } of resolveFields(patterns, schema)) {
    const query = await queryFor(field);
    size.add(query);
    queries.push(boosted(query, boost));
  }
  return boosted({ kind: 'best', queries, tieBreaker }, clause.boost);
}
