// Lucene simplifies a query before it scores it. That moves where sums and products round, so we must do it too.
import { type BoolQuery, bool, boosted, type Query } from '../query.ts';

const NONE: Query = { kind: 'none' };

export function simplify(query: Query): Query {
  switch (query.kind) {
    case 'boost':
      return reboosted(simplify(query.query), query.boost);
    case 'best': {
      const { tieBreaker } = query;
      if (tieBreaker === 1) return simplify(bool({ should: query.queries }));
      const queries = query.queries.map(simplify).filter(canMatch);
      return queries.length > 1 ? { kind: 'best', queries, tieBreaker } : (queries[0] ?? NONE);
    }
    case 'bool':
      return settle({
        ...query,
        must: mergeRepeats(query.must.map(simplify)),
        should: query.should.map(simplify).filter(canMatch),
        filter: query.filter.map(simplify),
        mustNot: query.mustNot.map(simplify).filter(canMatch),
      });
    default:
      return query;
  }
}

function canMatch({ kind }: Query): boolean {
  return kind !== 'none';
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

/** Repeated clauses become one, with the sum of their boosts. */
function mergeRepeats(clauses: readonly Query[]): Query[] {
  const merged = new Map<string, { query: Query; boost: number }>();
  for (const clause of clauses) {
    const { query, boost } = clause.kind === 'boost' ? clause : { query: clause, boost: 1 };
    const key = keyOf(query);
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

/** Simplifies a `bool` whose clauses are simple already. */
function settle(query: BoolQuery): Query {
  const { filter, mustNot, minimumShouldMatch } = query;
  const anyWillDo = minimumShouldMatch <= 1;
  const must = mergeRepeats(query.must);
  const should = anyWillDo ? mergeRepeats(query.should) : query.should;
  const positives = [...must, ...should, ...filter];
  if (positives.length === 0 || !positives.every(canMatch)) return NONE;
  if (should.length < minimumShouldMatch) return NONE;
  if (positives.length === 1 && filter.length + mustNot.length === 0) return positives[0];

  if (anyWillDo && should.some(isDisjunction)) {
    const options = should.flatMap((clause) =>
      clause.kind === 'bool' && isDisjunction(clause) ? clause.should : clause,
    );
    return settle({ ...query, must, should: options });
  }
  const conjunctions = must.filter(
    (clause): clause is BoolQuery => clause.kind === 'bool' && clause.should.length === 0,
  );
  if (conjunctions.length > 0) {
    const inlined = new Set<Query>(conjunctions);
    const gather = (own: readonly Query[], role: 'must' | 'filter' | 'mustNot'): Query[] => [
      ...own,
      ...conjunctions.flatMap((inner) => inner[role]),
    ];
    return settle({
      ...query,
      should,
      must: gather(
        must.filter((clause) => !inlined.has(clause)),
        'must',
      ),
      filter: gather(filter, 'filter'),
      mustNot: gather(mustNot, 'mustNot'),
    });
  }
  if (should.length > 0 && should.length === minimumShouldMatch)
    return settle(bool({ must: [...must, ...should], filter, mustNot }));
  return { ...query, must, should };
}
