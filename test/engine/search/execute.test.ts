import { expect, test } from 'vitest';
import { execute } from '../../../engine/search/execute/index.ts';
import { MemoryIndex } from '../../../engine/search/memory-index.ts';
import { decodeNorm, encodeNorm } from '../../../engine/search/norms.ts';
import { bool, boosted } from '../../../engine/search/query.ts';
import { compareTerms } from '../../../engine/search/term-order.ts';

const field = 'body';
const term = (word) => ({ kind: 'term', field, term: word });
const phrase = (text, slop) => ({
  kind: 'phrase',
  field,
  slop,
  places: text.split(' ').map((words, position) => ({ position, terms: words.split('|') })),
});

function search(texts, query, options = {}) {
  const index = new MemoryIndex();
  for (const [id, text] of texts.entries()) {
    const words = text.split(' ').filter(Boolean);
    const terms = new Map();
    for (const word of new Set(words)) {
      const positions = [...words.keys()].filter((position) => words[position] === word);
      terms.set(word, { frequency: positions.length, positions });
    }
    index.add(
      `${id}`,
      new Map([[field, { terms, norm: encodeNorm(words.length), values: [...terms.keys()].sort(compareTerms) }]]),
    );
  }
  const sort = [{ by: 'score', descending: true }];
  return execute({ query, similarities: new Map(), sort, count: 10, countedFields: [], ...options }, index);
}

const numbers = ({ hits }) => hits.map(({ document }) => document);
const TREES = ['oak elm', 'elm oak', 'oak ash elm', 'oak oak', '𝒜sh a*', ''];
const [oak, elm] = ['oak', 'elm'].map((word) => ({ kind: 'term', term: word }));

test.each([
  ['an exact phrase', phrase('oak elm', 0), [1]],
  ['a swap at a slop of two', phrase('oak elm', 2), [1, 3, 2]],
  ['a repeated term only on two tokens', phrase('oak oak', 5), [4]],
  ['places that share a term only on two tokens', phrase('oak|ash ash', 1), [3]],
  [
    'a span with a gap',
    { kind: 'span', field, span: { kind: 'near', spans: [oak, { kind: 'gap', width: 1 }, elm] } },
    [3],
  ],
  ['nothing for exclusions alone', bool({ mustNot: [term('oak')] }), []],
  [
    'enough optional clauses',
    bool({ should: ['oak', 'elm', 'ash'].map(term), mustNot: [term('ash')], minimumShouldMatch: 2 }),
    [1, 2],
  ],
  ['a prefix', { kind: 'prefix', field, prefix: 'a' }, [3, 5]],
  ['one code point for a question mark', { kind: 'wildcard', field, pattern: '?sh**' }, [3, 5]],
  ['an escaped star', { kind: 'wildcard', field, pattern: '*\\*' }, [5]],
  [
    'a range',
    { kind: 'range', field, from: { term: 'ash', inclusive: false }, to: { term: 'elm', inclusive: true } },
    [1, 2, 3],
  ],
  ['ids once each', { kind: 'ids', ids: ['3', '0', '3', 'none'] }, [1, 4]],
])('finds %s', (_, query, expected) => {
  expect(numbers(search(TREES, query))).toEqual(expected);
});

test('scores by BM25 in floats', () => {
  expect(search(['oak', 'oak', 'elm'], term('oak')).maxScore).toBe(Math.fround(0.4700036));
});

test('scores the boost alone under the boolean similarity', () => {
  expect(search(TREES, boosted(term('oak'), 3), { similarities: new Map([[field, 'boolean']]) }).maxScore).toBe(3);
});

test('sorts by a field and counts values over all matches', () => {
  const sort = [{ by: 'field', field, descending: true, mode: 'min', missing: 'first' }];
  const matches = search(TREES, { kind: 'all' }, { sort, count: 3, countedFields: [field] });
  expect(numbers(matches)).toEqual([6, 4, 1]);
  expect(matches.counts[0].get('oak')).toBe(4);
});

test('refuses a search that is too much work', () => {
  const query = { kind: 'wildcard', field, pattern: `*${'a'.repeat(10_000)}b` };
  expect(() => search(['a'.repeat(30_000)], query)).toThrow('the search passed the work limit');
}, 30_000);

test('norms round lengths down', () => {
  expect([40, 41, 100, 2 ** 31 - 1].map((length) => decodeNorm(encodeNorm(length)))).toEqual([40, 40, 96, 2013265944]);
});

test('terms are ordered by code point', () => {
  expect(['𝒜', 'ﬁ', 'ab', 'a'].sort(compareTerms)).toEqual(['a', 'ab', 'ﬁ', '𝒜']);
});
