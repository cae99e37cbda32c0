import { invalid } from '../../../errors.ts';
import type { JsonObject } from '../../../json.ts';
import { boosted, type Query } from '../../query.ts';
import type { Schema } from '../../schema.ts';
import { Clause } from '../clause.ts';
import { defaultFields, ID_FIELD, resolveFields } from '../fields.ts';
import { withMinimumShouldMatch } from '../minimum-should-match.ts';
import { joinClauses } from './clauses.ts';
import { type LeafOptions, Leaves } from './leaves.ts';
import { parseQueryString } from './parse.ts';

const PARAMETERS = [
  'query',
  'default_field',
  'fields',
  'default_operator',
  'analyzer',
  'quote_analyzer',
  'phrase_slop',
  'minimum_should_match',
  'lenient',
  'type',
  'tie_breaker',
];

/** Builds a `query_string` query from its parameters. */
export async function buildQueryString(options: JsonObject, schema: Schema): Promise<Query> {
  const parameters = new Clause('query_string', options, PARAMETERS);
  const text = String(parameters.required('query'));
  const listed = parameters.scalars('fields').map(String);
  const named = parameters.text('default_field');
  if (named !== undefined && listed.length > 0)
    throw invalid('[query_string] takes [fields] or [default_field], not both');
  const patterns = listed.length > 0 ? listed : named === undefined ? defaultFields(schema) : [named];
  const searchesAll = patterns.some((pattern) => pattern.split('^')[0] === '*');
  const defaultField = searchesAll && listed.length === 0 ? '*' : named;
  const type = parameters.choice('type', ['best_fields', 'most_fields', 'phrase']);
  const leafOptions: LeafOptions = {
    operator: parameters.choice('default_operator', ['or', 'and']) ?? 'or',
    fields: defaultField === undefined ? resolveFields(patterns, schema) : [],
    analyzer: parameters.text('analyzer'),
    quoteAnalyzer: parameters.text('quote_analyzer'),
    phraseSlop: parameters.count('phrase_slop') ?? 0,
    wordsArePhrases: type === 'phrase',
    tieBreaker: parameters.fraction('tie_breaker') ?? (type === 'most_fields' ? 1 : 0),
    lenient: parameters.flag('lenient') ?? searchesAll,
  };
  // An unknown analyzer is refused even if the text never calls for it.
  for (const name of [leafOptions.analyzer, leafOptions.quoteAnalyzer]) {
    if (name !== undefined) await schema.searchAnalyzer(ID_FIELD, { named: name });
  }
  const isBlank = !/[!-\uffff]/.test(text);
  const query = isBlank
    ? undefined
    : await joinClauses(parseQueryString(text), defaultField, new Leaves(leafOptions, schema));
  return boosted(underBoosts(query ?? { kind: 'none' }, parameters.text('minimum_should_match')), parameters.boost);
}

/** Applies `minimum_should_match` to the outermost group, boosted or not. */
function underBoosts(query: Query, rule: string | undefined): Query {
  return query.kind === 'boost'
    ? { ...query, query: underBoosts(query.query, rule) }
    : withMinimumShouldMatch(query, rule);
}
