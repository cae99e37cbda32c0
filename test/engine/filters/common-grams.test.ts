import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const request = (text, options = {}, before = [], after = []) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'common_grams', common_words: ['the', 'of'], ...options }, ...after],
  text,
});

expectTokens([
  [
    'pairs common words with both neighbours',
    request('edge of town hall'),
    [
      'edge 0-4 word @0',
      'edge_of 0-7 gram @0+2',
      'of 5-7 word @1',
      'of_town 5-12 gram @1+2',
      'town 8-12 word @2',
      'hall 13-17 word @3',
    ],
  ],
  [
    'prefers grams in query mode',
    request('old edge of town', { query_mode: true }),
    ['old 0-3 word @0', 'edge_of 4-11 gram @1', 'of_town 9-16 gram @2'],
  ],
  [
    'pairs across a gap',
    request('of a town', {}, [{ type: 'stop', stopwords: ['a'] }]),
    ['of 0-2 word @0', 'of_town 0-9 gram @0+2', 'town 5-9 word @2'],
  ],
  [
    'reads ahead of a later limit in query mode',
    request(['old town hall', 'gate'], { query_mode: true }, [], ['limit']),
    ['old 0-3 word @0', 'gate 9-13 word @101'],
  ],
]);

expectTerms([
  ['minds case by default', request('The town'), ['The', 'town']],
  ['ignores case when asked', request('The town', { ignore_case: true }), ['The', 'The_town', 'town']],
  ['knows named lists', request('les quais', { common_words: '_french_' }), ['les', 'les_quais', 'quais']],
  [
    'keeps a last word that no gram covers',
    request('the town hall', { query_mode: true }),
    ['the_town', 'town', 'hall'],
  ],
  [
    'has no common words under its bare name',
    { tokenizer: 'whitespace', filter: ['common_grams'], text: 'the town' },
    ['the', 'town'],
  ],
]);

expectTerms([
  [
    'reads its words from a file',
    request('old town', { common_words: null, common_words_path: 'common.txt' }),
    ['old', 'old_town', 'town'],
    { files: { 'common.txt': '# frequent\nold\n' } },
  ],
]);

expectRefusals([
  ['needs words', request('a', { common_words: null }), '[common_words] or [common_words_path] is required'],
]);
