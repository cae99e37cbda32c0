import { quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { boosted, type Query } from '../query.ts';
import { malformed } from '../request-values.ts';
import type { Schema } from '../schema.ts';
import { Clause, fieldClause } from './clause.ts';
import { existsQuery, prefixQuery, rangeQuery, termQuery, termsQuery, type ValueBound } from './exact.ts';
import { fieldNamed } from './fields.ts';

async function ifMapped(
  path: string,
  clause: Clause,
  schema: Schema,
  build: (field: Field) => Promise<Query>,
): Promise<Query> {
  const field = fieldNamed(path, schema);
  return boosted(field ? await build(field) : { kind: 'none' }, clause.boost);
}

export function term(body: Json, schema: Schema): Promise<Query> {
  const [path, clause] = fieldClause('term', body, ['value']);
  const value = clause.required('value');
  return ifMapped(path, clause, schema, (field) => termQuery(field, value, schema));
}

export function terms(body: Json, schema: Schema): Promise<Query> {
  const entries = isJsonObject(body) ? Object.entries(body) : [];
  const lists = entries.filter(([, value]) => isJsonArray(value));
  if (lists.length !== 1)
    throw malformed('[terms] query takes one field with an array of values; terms lookup is not supported');
  const [path] = lists[0];
  const clause = new Clause('terms', body, [path]);
  const values = clause.scalars(path);
  return ifMapped(path, clause, schema, (field) => termsQuery(field, values, schema));
}

export function prefix(body: Json, schema: Schema): Promise<Query> {
  const [path, clause] = fieldClause('prefix', body, ['value']);
  const value = String(clause.required('value'));
  return ifMapped(path, clause, schema, (field) => prefixQuery(field, value, schema));
}

const LOWER = { plain: 'from', open: 'gt', closed: 'gte', flag: 'include_lower' };
const UPPER = { plain: 'to', open: 'lt', closed: 'lte', flag: 'include_upper' };

/** Where parameters disagree, the last one counts. */
function boundOf(clause: Clause, { plain, open, closed, flag }: typeof LOWER): ValueBound | undefined {
  let value: ValueBound['value'] | undefined;
  let inclusive = true;
  for (const key of clause.keys) {
    if (key === plain || key === open || key === closed) value = clause.scalar(key);
    if (key === open || key === closed) inclusive = key === closed;
    if (key === flag) inclusive = clause.flag(key) ?? true;
  }
  return value === undefined ? undefined : { value, inclusive };
}

export function range(body: Json, schema: Schema): Promise<Query> {
  const [path, clause] = fieldClause('range', body, [...Object.values(LOWER), ...Object.values(UPPER), 'format']);
  if (isJsonObject(body) && !isJsonObject(body[path]))
    throw malformed(`[range] query on ${quote(path)} takes an object, such as {"gte": 1}`);
  const bounds = { from: boundOf(clause, LOWER), to: boundOf(clause, UPPER), format: clause.text('format') };
  return ifMapped(path, clause, schema, (field) => rangeQuery(field, bounds, schema));
}

export function exists(body: Json, schema: Schema): Query {
  const clause = new Clause('exists', body, ['field']);
  const pattern = String(clause.required('field'));
  return boosted(existsQuery(fieldNamed(pattern, schema)?.path ?? pattern, schema), clause.boost);
}

export function ids(body: Json): Query {
  const clause = new Clause('ids', body, ['values']);
  return boosted({ kind: 'ids', ids: clause.scalars('values').map(String) }, clause.boost);
}
