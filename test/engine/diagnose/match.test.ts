import fc from 'fast-check';
import { expect, test } from 'vitest';
import { match } from '../../../engine/diagnose/match/index.ts';
import { fuzzRuns } from '../../support/fuzz.ts';
import { indexOf } from '../../support/search.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const INDEX = {
  settings: {
    analysis: {
      filter: { boats: { type: 'synonym_graph', synonyms: ['tug, tow boat'] } },
      analyzer: {
        boats: { tokenizer: 'standard', filter: ['lowercase', 'boats'] },
        markup: { char_filter: ['html_strip'], tokenizer: 'standard' },
      },
    },
  },
  mappings: {
    properties: {
      plain: { type: 'text', fields: { raw: { type: 'keyword', ignore_above: 12 } } },
      stemmed: { type: 'text', analyzer: 'english' },
      lopsided: { type: 'text', analyzer: 'english', search_analyzer: 'standard' },
      boats: { type: 'text', analyzer: 'standard', search_analyzer: 'boats' },
      markup: { type: 'text', analyzer: 'markup' },
      count: { type: 'integer' },
    },
  },
};

const ask = (body) => match({ ...INDEX, ...body }, emptyWorkspace());
const blamed = ({ stages, parts_at }) => stages[parts_at]?.name;
const phrase = { type: 'match_phrase' };

test.each([
  [{ field: 'lopsided', text: 'the owl', query: 'the' }, "index side's filter [stop] removed [the]", 'stop'],
  [{ field: 'stemmed', text: 'the owl', query: 'The' }, 'The query has no tokens', undefined, 'stop'],
  [{ analyzer: 'whitespace', text: 'Owl', query: 'owl' }, 'only in case'],
  [{ analyzer: 'standard', text: 'crème', query: 'creme' }, 'only in accents'],
  [{ field: 'plain', text: 'Owl', query: 'Owl', query_type: 'term' }, 'is not analyzed', 'lowercase'],
  [{ field: 'plain', text: 'barnowl', query: 'owl' }, 'left [owl] inside [barnowl]', 'standard'],
  [{ field: 'plain', text: 'owl', query: 'owl wren', operator: 'and' }, 'wants [wren]'],
  [{ field: 'plain.raw', text: 'barn owl', query: 'owl' }, 'is a keyword field', 'keyword'],
  [{ field: 'plain.raw', text: 'a very long owl', query: 'a very long owl' }, '[ignore_above] of 12'],
  [{ field: 'markup', text: '<em>owl</em>', query: 'em' }, 'char filter [html_strip]', 'html_strip'],
  [{ field: 'stemmed', text: 'owl of night', query: 'owl night', ...phrase }, 'removed [of] and left a gap', 'stop'],
  [{ field: 'plain', text: 'owl barn', query: 'barn owl', ...phrase }, 'A [slop] of 2 would match'],
  [{ field: 'plain', text: ['barn', 'owl'], query: 'barn owl', ...phrase }, 'different values'],
  [{ field: 'plain', text: 'barn owl', query: 'barn -owl', type: 'query_string' }, 'excludes [owl]'],
  [{ field: 'count', text: 'owl', query: '3' }, 'cannot be indexed'],
  [{ field: 'plane', text: 'owl', query: 'wren' }, 'is not mapped'],
])('%j fails with a reason that says %j', async (body, words, indexStage, searchStage) => {
  const { matches, reason, index, search } = await ask(body);
  expect(reason).toContain(words);
  expect([matches, blamed(index), blamed(search)]).toEqual([false, indexStage, searchStage]);
});

test('blames a stemmer that only one side has, within a built-in analyzer', async () => {
  const body = { text: 'Owls', query: 'owls' };
  const indexed = await ask({ ...body, analyzer: 'english', search_analyzer: 'standard' });
  const searched = await ask({ ...body, analyzer: 'standard', search_analyzer: 'english' });
  for (const side of [indexed.index, searched.search]) expect(blamed(side)).toMatch(/stem/);
  for (const { reason } of [indexed, searched]) expect(reason).toContain('turned [owls] into [owl]');
});

test.each([
  [{ text: 'a' }, '[query] is missing'],
  [{ text: 'a', query: 'a', type: 'fuzzy' }, 'fuzzy'],
  [{ text: 'a', query: 'a', field: 'plain', analyzer: 'simple' }, 'not both'],
  [{ text: 'a', query: 'a', querry: 'a' }, 'querry'],
])('refuses %j', (body, words) => expect(ask(body)).rejects.toThrow(words));

test('the verdict and the score are those of _search, on random pairs', async () => {
  const word = fc.constantFrom('the', 'Owl', 'owls', 'tug', 'tow boat', 'boat', 'of', 'to', '<b>', 'tow-boat');
  const words = fc.array(word, { maxLength: 4 }).map((list) => list.join(' '));
  const pair = fc.record({
    field: fc.constantFrom('plain', 'plain.raw', 'stemmed', 'lopsided', 'boats', 'markup'),
    type: fc.constantFrom('match', 'match_phrase', 'query_string', 'term', 'prefix'),
    text: fc.array(words, { minLength: 1, maxLength: 2 }),
    query: words,
    operator: fc.constantFrom('or', 'and'),
    slop: fc.nat(2),
  });
  const verdicts = new Set();
  const agrees = fc.asyncProperty(pair, async (body) => {
    const { field, type, text, query, operator, slop } = body;
    const options = { match: { query, operator }, match_phrase: { query, slop } }[type] ?? query;
    const parsed = { query, default_field: field, default_operator: operator, phrase_slop: slop };
    const index = await indexOf(INDEX, [{ [field.split('.')[0]]: text }]);
    const { hits } = await index.search({ query: { [type]: type === 'query_string' ? parsed : { [field]: options } } });
    const { matches, score } = await ask(body);
    expect([matches, score]).toEqual([hits.total.value === 1, hits.hits[0]?._score]);
    verdicts.add(matches);
  });
  await fc.assert(agrees, fuzzRuns(52, 200));
  expect(verdicts.size).toBe(2);
});
