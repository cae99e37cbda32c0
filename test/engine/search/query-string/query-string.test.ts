import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AnalysisError } from '../../../../engine/errors.ts';
import { buildQueryString } from '../../../../engine/search/queries/query-string/index.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';
import { indexOf } from '../../../support/search.ts';

const index = await indexOf(
  {
    settings: {
      analysis: {
        filter: { fold: { type: 'asciifolding' } },
        analyzer: { folded: { tokenizer: 'standard', filter: ['lowercase', 'fold', 'stop', 'porter_stem'] } },
      },
    },
    mappings: {
      properties: { dish: { type: 'text', analyzer: 'folded' }, cook: { type: 'keyword' }, price: { type: 'integer' } },
    },
  },
  [
    { dish: 'Crème of leeks', cook: 'Ana', price: 7 },
    { dish: 'leek and potato pie', cook: 'Bo:b', price: 12 },
    { dish: 'potato soup', price: 5 },
  ],
);

test.each([
  ['leek soup', {}, '123'],
  ['leek potato', { default_operator: 'AND' }, '2'],
  ['leek potato soup', { default_field: 'dish', minimum_should_match: 2 }, '23'],
  ['soup OR leek AND pie', {}, '2'],
  ['soup OR (leek AND pie)', {}, '23'],
  ['-soup', {}, '12'],
  ['dish:(+potato -pie)', {}, '3'],
  ['"leek potato"', {}, ''],
  ['"leek potato"~1', {}, '2'],
  ['dish:CRÈ*', {}, '1'],
  ['dish:leeks*', {}, ''],
  ['dish:P?T*', {}, '23'],
  ['price:[5 TO 12}', {}, '13'],
  ['price:>=7', {}, '12'],
  ['price:cheap', { lenient: true }, ''],
  ['_exists_:cook', {}, '12'],
  ['cook:Bo\\:b', {}, '2'],
  ['cook:\\u0041na', {}, '1'],
  ['*', {}, '123'],
  [' ', {}, ''],
])('%s with %j finds [%s]', async (query, options, ids) => {
  const { hits } = await index.search({ query: { query_string: { query, ...options } } });
  expect(
    hits.hits
      .map(({ _id }) => _id)
      .sort()
      .join(''),
  ).toBe(ids);
});

test.each([
  [{ query: 'leek AND' }, 'at character 9: expected a term'],
  [{ query: 'pie "leek' }, 'at character 5: this quote is never closed'],
  [{ query: 'price:[1 2]' }, 'at character 10: expected [TO]'],
  [{ query: 'leek~1' }, 'fuzzy terms are not supported'],
  [{ query: '/le+k/' }, 'regular expressions are not supported'],
  [{ query: '('.repeat(5000) }, 'levels of parentheses'],
  [{ query: '+pie '.repeat(1100) }, 'too many clauses'],
  [{ query: 'pie', analyze_wildcard: true }, 'does not support [analyze_wildcard]'],
  [{ query: 'pie', quote_analyzer: 'absent' }, '[absent]'],
])('refusal %# names its cause', async (options, reason) => {
  await expect(buildQueryString(options, index.schema)).rejects.toThrow(reason);
});

test('any text gives a query or an AnalysisError', async () => {
  const syntax = fc.constantFrom(
    ...'()[]{}"\\:^~*?+-!<>= 2\ud800',
    ' AND ',
    ' OR ',
    ' TO ',
    'dish:',
    'price:',
    'the ',
    'leek ',
  );
  const texts = fc.string({ unit: fc.oneof(syntax, syntax, fc.string({ unit: 'binary', maxLength: 2 })) });
  const property = fc.asyncProperty(texts, async (query) => {
    await buildQueryString({ query }, index.target().schema).then(
      (built) => expect(built).toHaveProperty('kind'),
      (error) => expect(error).toBeInstanceOf(AnalysisError),
    );
  });
  await fc.assert(property, fuzzRuns(41, 1500));
});
