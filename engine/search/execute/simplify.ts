// Lucene reshapes a query before it runs. These are the changes that move a rounding, and so show in scores.
import type { Budget } from '../../budget.ts';
import { type BoolQuery, bool, boosted, type Query } from '../query.ts';

function unboosted(query: Query): { query: Query; boost: number } {
  return query.kind === 'boost' ? query : { query, boost: 1 };
}

function keyOf(query: Query, budget: Budget): string {
  const key = JSON.stringify(query);
  budget.spend(key.length);
  return key;
}

/** Equal clauses become one with the sum of their boosts. */
function withoutRepeats(clauses: readonly Query[], budget: Budget): Query[] {
  const distinct = new Map<string, { query: Query; boost: number }>();
  for (const { query, boost } of clauses.map(unboosted)) {
    const key = keyOf(query, budget);
    distinct.set(key, { query, boost: boost + (distinct.get(key)?.boost ?? 0) });
  }
  return [...distinct.values()].map(({ query, boost }) => boosted(query, Math.fround(boost)));
}

function isDisjunction(query: Query): query is BoolQuery {
  return (
    query.kind === 'bool' &&
    query.must.length + query.filter.length + query.mustNot.length === 0 &&
    query.minimumShouldMatch <= 1
  );
}

function isConjunction(query: Query): query is BoolQuery {
  return (
    query.kind === 'bool' &&
    query.should.length + query.minimumShouldMatch === 0 &&
    query.must.length + query.filter.length > 0
  );
}

/** For a query whose scoring clauses are simple already. */
function reshape(query: BoolQuery, budget: Budget): Query {
  const { filter, mustNot, minimumShouldMatch } = query;
  const anyWillDo = minimumShouldMatch <= 1;
  const must = withoutRepeats(query.must, budget);
  const should = anyWillDo ? withoutRepeats(query.should, budget) : query.should;
  if (must.length + should.length + filter.length + mustNot.length === 1) {
    if (should.length === 1 && anyWillDo) return should[0];
    if (must.length === 1 && minimumShouldMatch === 0) return must[0];
  }
  const again = (changes: Partial<BoolQuery>): Query => reshape({ ...query, must, should, ...changes }, budget);
  const filtered = new Set(filter.map((clause) => keyOf(clause, budget)));
  const isFiltered = (clause: Query): boolean => filtered.size > 0 && filtered.has(keyOf(clause, budget));
  const certain = query.should.filter(isFiltered);
  if (certain.length > 0) {
    return again({
      must: [...must, ...certain],
      should: query.should.filter((clause) => !isFiltered(clause)),
      minimumShouldMatch: Math.max(0, minimumShouldMatch - certain.length),
    });
  }
  if (anyWillDo && should.some(isDisjunction)) {
    return again({ should: should.flatMap((clause) => (isDisjunction(clause) ? clause.should : clause)) });
  }
  const inner = must.filter(isConjunction);
  if (inner.length > 0) {
    return again({
      must: must.flatMap((clause) => (isConjunction(clause) ? clause.must : clause)),
      filter: [...filter, ...inner.flatMap((clause) => clause.filter)],
      mustNot: [...mustNot, ...inner.flatMap((clause) => clause.mustNot)],
    });
  }
  if (should.length > 0 && should.length === minimumShouldMatch) {
    return again({ must: [...must, ...should], should: [], minimumShouldMatch: 0 });
  }
  return { ...query, must, should };
}

export function simplify(query: Query, budget: Budget): Query {
  const each = (queries: readonly Query[]): Query[] => queries.map((clause) => simplify(clause, budget));
  switch (query.kind) {
    case 'boost': {
      const inner = unboosted(simplify(query.query, budget));
      return boosted(inner.query, Math.fround(Math.fround(query.boost) * inner.boost));
    }
    case 'bool':
      return reshape({ ...query, must: each(query.must), should: each(query.should) }, budget);
    case 'best':
      if (query.queries.length === 1 || query.tieBreaker === 1)
        return simplify(bool({ should: query.queries }), budget);
      return { ...query, queries: each(query.queries) };
    default:
      return query;
  }
}
