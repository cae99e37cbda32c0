import { describe, expect, test } from 'vitest';
import { buildQuery } from '../../../../engine/search/queries/index.ts';
import { minimumShouldMatch } from '../../../../engine/search/queries/minimum-should-match.ts';
import { indexOf } from '../../../support/search.ts';

const index = await indexOf(
  {
    settings: {
      analysis: {
        filter: { drinks: { type: 'synonym_graph', synonyms: ['oj, orange juice', 'cup, mug'] } },
        analyzer: {
          drinks: { tokenizer: 'standard', filter: ['drinks', 'stop'] },
          pairs: { tokenizer: 'standard', filter: ['shingle'] },
        },
      },
    },
    mappings: {
      properties: {
        text: { type: 'text', analyzer: 'standard', search_analyzer: 'drinks' },
        tag: { type: 'keyword', normalizer: 'lowercase' },
        price: { type: 'integer' },
      },
    },
  },
  [
    { text: 'cold orange juice', tag: 'Fresh', price: 3 },
    { text: 'juice of one orange', tag: 'frozen', price: 5 },
    { text: 'mug of cold oj' },
  ],
);
const build = (query) => buildQuery(query, index.schema);

test.each([
  [{ match: { text: 'oj' } }, '1 3'],
  [{ match: { text: { query: 'oj', auto_generate_synonyms_phrase_query: false } } }, '1 2 3'],
  [{ match: { text: { query: 'cup oj', operator: 'AND' } } }, '3'],
  [{ match: { text: 'the' } }, ''],
  [{ match: { text: { query: 'the', zero_terms_query: 'all' } } }, '1 2 3'],
  [{ match: { price: { query: 'dear', lenient: true } } }, ''],
  [{ match_phrase: { text: 'cold oj' } }, '1 3'],
  [{ match_phrase: { text: 'cup with cold' } }, '3'],
  [{ match_phrase: { text: 'cup cold' } }, ''],
  [{ match_phrase: { text: { query: 'cup cold', slop: 1 } } }, '3'],
  [{ multi_match: { query: 'frozen' } }, '2'],
  [{ term: { tag: 'FRESH' } }, '1'],
  [{ term: { unmapped: 'x' } }, ''],
  [{ terms: { price: [5, 7] } }, '2'],
  [{ terms: { _id: [1, '3'] } }, '1 3'],
  [{ prefix: { tag: 'FR' } }, '1 2'],
  [{ range: { price: { from: 3, to: null, include_lower: false } } }, '2'],
  [{ bool: { must_not: { exists: { field: 'price' } } } }, '3'],
  [{ bool: { must_not: { term: { price: 3 } }, minimum_should_match: 1 } }, '2 3'],
  [{ match: { price: { query: 'cup 5', analyzer: 'drinks' } } }, '2'],
  [{ bool: {} }, '1 2 3'],
])('%j finds [%s]', async (query, ids) => {
  const { hits } = await index.search({ query });
  expect(
    hits.hits
      .map(({ _id }) => _id)
      .sort()
      .join(' '),
  ).toBe(ids);
});

test('a repeated word becomes a boost', async () => {
  expect(await build({ match: { text: 'tea tea tea' } })).toEqual({
    kind: 'boost',
    boost: 3,
    query: { kind: 'term', field: 'text', term: 'tea' },
  });
});

test('synonyms of one another count as a repeat', async () => {
  expect(await build({ match: { text: 'oj orange juice' } })).toMatchObject({ kind: 'boost', boost: 2 });
});

test('index_phrases pairs every word of a stack with the next', async () => {
  const { schema } = await indexOf({
    settings: {
      analysis: { analyzer: { both: { tokenizer: 'standard', filter: ['keyword_repeat', 'porter_stem'] } } },
    },
    mappings: { properties: { text: { type: 'text', analyzer: 'both', index_phrases: true } } },
  });
  const { should } = await buildQuery({ match_phrase: { text: 'iced teas' } }, schema);
  expect(should.map(({ term }) => term)).toEqual(['iced teas', 'iced tea', 'ic teas', 'ic tea']);
  const afterGap = { match_phrase: { text: { query: 'the iced teas', analyzer: 'stop' } } };
  expect(await buildQuery(afterGap, schema)).toMatchObject({
    field: 'text',
    places: [{ position: 0 }, { position: 1 }],
  });
});

test('shingles beside their words are stacks, not a graph', async () => {
  const { should } = await build({ match: { text: { query: 'hot tea', analyzer: 'pairs' } } });
  expect(should.map(({ kind }) => kind)).toEqual(['synonym', 'term']);
});

test.each([
  [4, '75%', 3],
  [5, '-25%', 4],
  [3, '-1', 2],
  [2, '2<50%', 2],
  [10, '2 < -25% 9<-3', 7],
])('of %i clauses, %s requires %i', (optional, rule, required) =>
  expect(minimumShouldMatch(optional, rule)).toBe(required),
);

describe('refusals', () => {
  test.each([
    [{ mach: {} }, 'did you mean [match]'],
    [{ constructor: {} }, 'unknown query [constructor]'],
    [{ match: { text: { query: 'a', fuzziness: 1 } } }, '[fuzziness]'],
    [{ multi_match: { query: 'a', type: 'cross_fields' } }, '[cross_fields]'],
    [{ match: { text: { query: 'x y', minimum_should_match: 'most' } } }, '[most]'],
    [{ match_phrase: { text: { query: 'oj '.repeat(40), slop: 1 } } }, 'maxClauseCount'],
    [{ match_all: { boost: -1 } }, 'negative [boost]'],
  ])('%#: %j', (query, reason) => expect(build(query)).rejects.toThrow(reason));

  test('deep nesting', async () => {
    let query = { match_all: {} };
    for (let depth = 0; depth < 10_000; depth++) query = { bool: { must: query } };
    await expect(build(query)).rejects.toThrow('nested');
  });
});
