import { bool, boosted, type Query } from '../../query.ts';
import type { Clause, Leaf } from './parse.ts';

type Occur = 'must' | 'should' | 'mustNot';

export interface Meaning {
  readonly operator: 'and' | 'or';
  /** Nothing, when analysis leaves no term. */
  leaf(leaf: Leaf, field: string | undefined): Promise<Query | undefined>;
}

/**
 * Joins clauses as Lucene's classic parser does. Its operators have no precedence: each only changes whether its two
 * neighbours are required, and the left one is the last clause that survived analysis.
 */
export async function joinClauses(
  clauses: readonly Clause[],
  outerField: string | undefined,
  meaning: Meaning,
): Promise<Query | undefined> {
  const { operator } = meaning;
  const joined: { occur: Occur; query: Query }[] = [];
  let opening: Query | undefined;
  for (const clause of clauses) {
    const { body, conjunction, modifier, field = outerField, boost } = clause;
    const left = joined.at(-1);
    if (left && left.occur !== 'mustNot') {
      if (conjunction === 'and') left.occur = 'must';
      else if (conjunction === 'or' && operator === 'and') left.occur = 'should';
    }
    const plain = await (body.kind === 'group' ? joinClauses(body.clauses, field, meaning) : meaning.leaf(body, field));
    if (!plain) continue;
    const query = boost === undefined ? plain : boosted(plain, boost);
    if (clause === clauses[0] && !modifier) opening = query;
    // A quirk: the parts of a run become clauses of the enclosing group.
    const parts = clause.isRun && query.kind === 'bool' ? [...query.must, ...query.should] : [query];
    for (const part of parts) joined.push({ occur: occurOf(clause, operator), query: part });
  }
  if (joined.length === 0) return undefined;
  if (joined.length === 1 && opening) return opening;
  const having = (wanted: Occur): Query[] => joined.filter(({ occur }) => occur === wanted).map(({ query }) => query);
  const mustNot = having('mustNot');
  const filter: Query[] = mustNot.length === joined.length ? [{ kind: 'all' }] : [];
  return bool({ must: having('must'), should: having('should'), mustNot, filter });
}

function occurOf({ conjunction, modifier }: Clause, operator: Meaning['operator']): Occur {
  if (modifier === 'exclude') return 'mustNot';
  // A quirk: when the default is AND, an OR outweighs a plus.
  if (modifier === 'require' && operator === 'or') return 'must';
  return (conjunction ?? operator) === 'and' ? 'must' : 'should';
}
