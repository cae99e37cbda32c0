import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const sized = (min_gram, max_gram, token_chars) => ({
  tokenizer: { type: 'edge_ngram', min_gram, max_gram, token_chars },
});

expectTerms([
  ['gives two prefixes by default', { tokenizer: 'edge_ngram', text: 'red oak' }, ['r', 're']],
  ['takes any range', { ...sized(3, 50), text: 'a 🌲b' }, ['a 🌲', 'a 🌲b']],
]);

expectTokens([
  [
    'starts again at each word that is long enough',
    { ...sized(2, 3, ['letter']), text: 'pine, a yo' },
    ['pi 0-2 word @0', 'pin 0-3 word @1', 'yo 8-10 word @2'],
  ],
]);

expectRefusals([
  ['refuses a minimum above the default maximum', sized(3), 'above [max_gram] of 2'],
  ['stops at the text limit', { ...sized(1, 6000), text: 'a'.repeat(6000) }, 'added characters'],
]);
