// Queries whose values are not analyzed, though a keyword field still normalizes them.
import { quote } from '../../errors.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { matchesWildcard } from '../../text/wildcard.ts';
import { fieldBound, fieldTerm, keywordTerm, termKind } from '../field-values.ts';
import { bool, type Query, type TermBound } from '../query.ts';
import type { Schema } from '../schema.ts';
import type { Scalar } from './clause.ts';
import { checkSearchable, ID_FIELD, unsearchable } from './fields.ts';

export interface ValueBound {
  readonly value: Scalar;
  readonly inclusive: boolean;
}

function stringTerm(field: Field, value: Scalar, schema: Schema): string | Promise<string> {
  return termKind(field) === 'keyword' ? keywordTerm(field, String(value), schema) : String(value);
}

export async function termQuery(field: Field, value: Scalar, schema: Schema): Promise<Query> {
  if (field === ID_FIELD) return { kind: 'ids', ids: [String(value)] };
  checkSearchable(field);
  if (field.type === 'boolean') return { kind: 'term', field: field.path, term: fieldTerm(field, value) };
  if (termKind(field) !== 'value')
    return { kind: 'term', field: field.path, term: await stringTerm(field, value, schema) };
  // A value may stand for many, as a day does for its instants, or for none, as a fraction does among integers.
  const bound = { value, inclusive: true };
  return rangeQuery(field, { from: bound, to: bound }, schema);
}

export async function termsQuery(field: Field, values: readonly Scalar[], schema: Schema): Promise<Query> {
  if (field === ID_FIELD) return { kind: 'ids', ids: values.map(String) };
  const terms: string[] = [];
  const ranges: Query[] = [];
  for (const value of values) {
    const query = await termQuery(field, value, schema);
    if (query.kind === 'term') terms.push(query.term);
    else if (
      query.kind === 'range' &&
      query.from?.inclusive &&
      query.to?.inclusive &&
      query.from.term === query.to.term
    )
      terms.push(query.from.term);
    else ranges.push(query);
  }
  const listed: Query = { kind: 'terms', field: field.path, terms };
  return ranges.length === 0 ? listed : { kind: 'constant', query: bool({ should: [listed, ...ranges] }) };
}

export async function prefixQuery(field: Field, prefix: string, schema: Schema): Promise<Query> {
  checkSearchable(field);
  if (field === ID_FIELD || termKind(field) === 'value' || field.type === 'icu_collation_keyword') {
    throw unsearchable(
      `Can only use prefix queries on keyword and text fields - not on ${quote(field.path)} which is of type ${quote(field.type)}`,
    );
  }
  return { kind: 'prefix', field: field.path, prefix: await stringTerm(field, prefix, schema) };
}

export async function rangeQuery(
  field: Field,
  range: { readonly from?: ValueBound; readonly to?: ValueBound; readonly format?: string },
  schema: Schema,
): Promise<Query> {
  if (field === ID_FIELD) throw unsearchable('Field [_id] of type [_id] does not support range queries');
  checkSearchable(field);
  if (!range.from && !range.to) return { kind: 'exists', field: field.path };
  const bounds: { from?: TermBound; to?: TermBound } = {};
  for (const side of ['from', 'to'] as const) {
    if (!range[side]) continue;
    const { value, inclusive } = range[side];
    bounds[side] =
      termKind(field) === 'value'
        ? fieldBound(field, value, side, inclusive, range.format)
        : { term: await stringTerm(field, value, schema), inclusive };
  }
  return { kind: 'range', field: field.path, ...bounds };
}

/** An object exists where any field inside it does. */
export function existsQuery(pattern: string, schema: Schema): Query {
  if (pattern === '_id') return { kind: 'all' };
  const matching = (wanted: string): Field[] =>
    [...schema.fields].filter(([path]) => matchesWildcard(wanted, path)).map(([, field]) => field);
  const named = matching(pattern);
  const should = (named.length > 0 ? named : matching(`${pattern}.*`)).map(
    ({ path }): Query => ({ kind: 'exists', field: path }),
  );
  return should.length === 1 ? should[0] : { kind: 'constant', query: bool({ should }) };
}
