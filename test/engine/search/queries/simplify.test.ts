import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { simplify } from '../../../../engine/search/queries/simplify.ts';
import { bool } from '../../../../engine/search/query.ts';
import { indexOf } from '../../../support/search.ts';

const index = await indexOf(
  { mappings: { properties: { text: { type: 'text' } } } },
  ['oak elm ash fir oak', 'elm fir', 'ash ash yew', 'oak fir yew'].map((text) => ({ text })),
);
const term = (value, boost = 1) => ({ term: { text: { value, boost } } });
const should = [term('oak'), term('ash'), term('fir')];

test.each([
  ['no filter', { must: term('elm', 1.9) }, 2.7672813],
  ['a filter that is also a should', { must: term('elm', 1.9), filter: term('oak') }, 2.767281],
  ['that filter boosted', { must: term('elm', 1.9), filter: term('oak', 2) }, 2.767281],
  [
    'that filter within a conjunction',
    { must: term('elm', 1.9), filter: { match: { text: { query: 'oak elm', operator: 'and' } } } },
    2.767281,
  ],
  ['a filter that is a must as well', { must: [term('elm', 1.1), term('oak')], filter: term('oak') }, 3.1405876],
])('a score rounds as on the reference with %s', async (_, clauses, score) => {
  const { hits } = await index.search({ query: { bool: { should, ...clauses } } });
  expect(hits.hits.find(({ _id }) => _id === '1')._score).toBe(score);
});

test('comparing clauses is charged to the budget', () => {
  const query = bool({
    should: ['a', 'b'].map((letter) => ({ kind: 'term', field: 'text', term: letter.repeat(600) })),
  });
  expect(() => simplify(query, new Budget({ ...RUN_LIMITS, steps: 1000 }))).toThrow('work limit');
});
