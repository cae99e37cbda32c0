import { didYouMean, invalid, quote } from '../../errors.ts';
import { isJsonObject, type Json } from '../../json.ts';
import { SearchBudget } from '../execute/budget.ts';
import { bool, boosted, type Query } from '../query.ts';
import { malformed } from '../request-values.ts';
import type { Schema } from '../schema.ts';
import { Clause } from './clause.ts';
import { QuerySize } from './limits.ts';
import { match, matchPhrase, multiMatch } from './match.ts';
import { withMinimumShouldMatch } from './minimum-should-match.ts';
import { buildQueryString } from './query-string/index.ts';
import { simplify } from './simplify.ts';
import { exists, ids, prefix, range, term, terms } from './term-level.ts';

const MAX_DEPTH = 30;

const LEAVES: Readonly<Record<string, (body: Json, schema: Schema) => Query | Promise<Query>>> = {
  match,
  match_phrase: matchPhrase,
  multi_match: multiMatch,
  query_string(body, schema) {
    if (!isJsonObject(body)) throw malformed('[query_string] query malformed: its parameters must be an object');
    return buildQueryString(body, schema);
  },
  term,
  terms,
  prefix,
  range,
  exists,
  ids,
  match_all: (body) => boosted({ kind: 'all' }, new Clause('match_all', body, []).boost),
  match_none: (body) => boosted({ kind: 'none' }, new Clause('match_none', body, []).boost),
};

/** Turns a query of the DSL into one that an index can run. */
export async function buildQuery(query: Json, schema: Schema): Promise<Query> {
  const size = new QuerySize();

  async function build(source: Json, depth: number): Promise<Query> {
    const [name, body] = onlyEntry(source);
    const built = name === 'bool' ? await buildBool(body, depth + 1) : await buildLeaf(name, body, schema);
    if (name !== 'bool') size.add(built);
    return built;
  }

  async function buildBool(body: Json, depth: number): Promise<Query> {
    if (depth > MAX_DEPTH) throw invalid(`[bool] queries are nested more than ${MAX_DEPTH} deep; flatten the query`);
    const roles = ['must', 'should', 'filter', 'must_not'];
    const clause = new Clause('bool', body, [...roles, 'minimum_should_match', 'adjust_pure_negative']);
    const lists: Query[][] = [];
    for (const role of roles) {
      const list: Query[] = [];
      for (const source of clause.list(role)) list.push(await build(source, depth));
      lists.push(list);
    }
    if (lists.every((list) => list.length === 0)) return build({ match_all: { boost: clause.boost } }, depth);
    const [must, should, filter, mustNot] = lists;
    const adjusts = clause.flag('adjust_pure_negative') ?? true;
    // A query that only excludes starts from all documents, and loses its `minimum_should_match`.
    if (adjusts && must.length + should.length + filter.length === 0)
      return boosted(bool({ filter: [{ kind: 'all' }], mustNot }), clause.boost);
    return boosted(
      withMinimumShouldMatch(bool({ must, should, filter, mustNot }), clause.text('minimum_should_match')),
      clause.boost,
    );
  }

  return simplify(await build(query, 0), new SearchBudget());
}

function onlyEntry(query: Json): [name: string, body: Json] {
  const entries = isJsonObject(query) ? Object.entries(query) : [];
  if (entries.length === 1) return [entries[0][0], entries[0][1] ?? null];
  if (entries.length === 0)
    throw malformed('query malformed: it must be an object with one key, such as {"match_all": {}}');
  throw malformed(
    `${quote(entries[0][0])} malformed query: it is followed by ${quote(entries[1][0])}; join queries with [bool]`,
  );
}

function buildLeaf(name: string, body: Json, schema: Schema): Query | Promise<Query> {
  if (Object.hasOwn(LEAVES, name)) return LEAVES[name](body, schema);
  const names = ['bool', ...Object.keys(LEAVES)];
  throw malformed(
    `unknown query ${quote(name)}${didYouMean(name, names) || `; the supported ones are [${names.join(', ')}]`}`,
  );
}
