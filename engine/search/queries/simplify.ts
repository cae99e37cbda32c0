// Lucene simplifies a query before it scores it. That moves where sums and products round, so we must do it too.
import type { Budget } from '../../budget.ts';
import { type BoolQuery, bool, boosted, type Query } from '../query.ts';

const NONE: Query = { kind: 'none' };

export function simplify(query: Query, budget: Budget): Query {
  const each = (clauses: readonly Query[]): Query[] => clauses.map((clause) => simplify(clause, budget));
  switch (query.kind) {
    case 'boost':
      return reboosted(simplify(query.query, budget), Math.fround(query.boost));
    case 'best': {
      const { tieBreaker } = query;
      if (tieBreaker === 1) return simplify(bool({ should: query.queries }), budget);
      const queries = each(query.queries).filter(canMatch);
      return queries.length > 1 ? { kind: 'best', queries, tieBreaker } : (queries[0] ?? NONE);
    }
    case 'bool':
      return settle(
        {
          ...query,
          must: each(query.must),
          should: each(query.should).filter(canMatch),
          filter: each(query.filter).map(unboosted),
          mustNot: each(query.mustNot).filter(canMatch),
        },
        budget,
      );
    default:
      return query;
  }
}

function canMatch({ kind }: Query): boolean {
  return kind !== 'none';
}

function unboosted(query: Query): Query {
  return query.kind === 'boost' ? query.query : query;
}

function reboosted(query: Query, boost: number): Query {
  if (query.kind === 'boost') return boosted(query.query, Math.fround(boost * query.boost));
  return canMatch(query) ? boosted(query, boost) : query;
}

const keys = new WeakMap<Query, string>();

/** The same for queries that differ only in the order of their clauses. */
function keyOf(query: Query): string {
  let key = keys.get(query);
  if (key !== undefined) return key;
  const listed = (clauses: readonly Query[]): string => `(${clauses.map(keyOf).sort()})`;
  if (query.kind === 'bool')
    key = `bool ${query.minimumShouldMatch}${[query.must, query.should, query.filter, query.mustNot].map(listed)}`;
  else if (query.kind === 'best') key = `best ${query.tieBreaker}${listed(query.queries)}`;
  else if (query.kind === 'boost') key = `boost ${query.boost}${listed([query.query])}`;
  else key = JSON.stringify(query);
  keys.set(query, key);
  return key;
}

/** A clause is looked up again at every level that it is lifted through, so each look-up is charged. */
function chargedKey(query: Query, budget: Budget): string {
  const key = keyOf(query);
  budget.spend(key.length);
  return key;
}

/** Repeated clauses become one, with the sum of their boosts. */
function mergeRepeats(clauses: readonly Query[], budget: Budget): Query[] {
  const merged = new Map<string, { query: Query; boost: number }>();
  for (const clause of clauses) {
    const { query, boost } = clause.kind === 'boost' ? clause : { query: clause, boost: 1 };
    const key = chargedKey(query, budget);
    merged.set(key, { query, boost: boost + (merged.get(key)?.boost ?? 0) });
  }
  return Array.from(merged.values(), ({ query, boost }) => reboosted(query, Math.fround(boost)));
}

function hasOnlyOptions(query: Query): query is BoolQuery {
  return query.kind === 'bool' && query.must.length + query.filter.length + query.mustNot.length === 0;
}

function isDisjunction(query: Query): boolean {
  return hasOnlyOptions(query) && query.minimumShouldMatch <= 1;
}

function isConjunction(query: Query): query is BoolQuery {
  return query.kind === 'bool' && query.should.length === 0;
}

function inlineConjunctions(query: BoolQuery): BoolQuery {
  const scoring = query.must.filter(isConjunction);
  const filtering = query.filter.filter(isConjunction);
  const inner = [...scoring, ...filtering];
  const others = (clauses: readonly Query[]): Query[] => clauses.filter((clause) => !isConjunction(clause));
  return {
    ...query,
    must: [...others(query.must), ...scoring.flatMap(({ must }) => must)],
    filter: [
      ...others(query.filter),
      ...filtering.flatMap(({ must }) => must).map(unboosted),
      ...inner.flatMap(({ filter }) => filter),
    ],
    mustNot: [...query.mustNot, ...inner.flatMap(({ mustNot }) => mustNot)],
  };
}

/** What is left of a filter once all that only scores is taken out. Lucene compares it with other clauses in this form. */
function unscored(query: Query): Query {
  if (query.kind === 'boost') return unscored(query.query);
  if (query.kind !== 'bool') return query;
  const { minimumShouldMatch } = query;
  const filter = [...query.must, ...query.filter].map(unscored);
  const should = filter.length === 0 || minimumShouldMatch > 0 ? query.should.map(unscored) : [];
  return bool({ should, filter, mustNot: query.mustNot.map(unscored), minimumShouldMatch });
}

/** Drops the filters that add nothing. Of the rest, one that is also a `should` joins it as a single `must`. */
function absorbFilters(query: BoolQuery, budget: Budget): BoolQuery {
  if (query.filter.length === 0 || query.must.length + query.should.length === 0) return query;
  const key = (clause: Query): string => chargedKey(clause, budget);
  const filters = new Map(query.filter.map((clause) => [key(unscored(clause)), clause]));
  if (filters.size > 1 || query.must.length > 0) filters.delete(key({ kind: 'all' }));
  for (const clause of query.must) filters.delete(key(clause));
  const certain = query.should.filter((clause) => filters.has(key(clause)));
  const should = query.should.filter((clause) => !filters.has(key(clause)));
  for (const clause of certain) filters.delete(key(clause));
  return {
    ...query,
    must: [...query.must, ...certain],
    should,
    filter: [...filters.values()],
    minimumShouldMatch: Math.max(0, query.minimumShouldMatch - certain.length),
  };
}

/** Simplifies a `bool` whose clauses are simple already. */
function settle(given: BoolQuery, budget: Budget): Query {
  const query = absorbFilters(given, budget);
  const { filter, mustNot, minimumShouldMatch } = query;
  const anyWillDo = minimumShouldMatch <= 1;
  const must = mergeRepeats(query.must, budget);
  const should = anyWillDo ? mergeRepeats(query.should, budget) : query.should;
  const positives = [...must, ...should, ...filter];
  if (positives.length === 0 || !positives.every(canMatch)) return NONE;
  if (should.length < minimumShouldMatch) return NONE;
  if (positives.length === 1 && filter.length + mustNot.length === 0) return positives[0];

  if (anyWillDo && should.some(isDisjunction)) {
    const options = should.flatMap((clause) =>
      clause.kind === 'bool' && isDisjunction(clause) ? clause.should : clause,
    );
    return settle({ ...query, must, should: options }, budget);
  }
  if (must.some(isConjunction) || filter.some(isConjunction))
    return settle(inlineConjunctions({ ...query, must, should }), budget);
  if (should.length > 0 && should.length === minimumShouldMatch)
    return settle(bool({ must: [...must, ...should], filter, mustNot }), budget);
  return { ...query, must, should };
}
