import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const oursOnly = { oursOnly: true };
const request = (text, options = {}, ...before) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'fixed_shingle', ...options }],
  text,
});

expectTokens([
  ['joins pairs', request('low tide now'), ['low tide 0-8 shingle @0', 'tide now 4-12 shingle @1'], oursOnly],
  [
    'fills gaps, but never starts with a filler',
    request('the edge of the', {}, 'stop'),
    ['edge _ 4-8 shingle @1'],
    oursOnly,
  ],
]);

expectTerms([
  ['gives nothing for too few words', request('low tide', { shingle_size: 3 }), [], oursOnly],
  [
    'pads the end so that every word starts a shingle',
    request('low tide', { shingle_size: 3, filler_token: '', pad_end: true }),
    ['low tide ', 'tide  '],
    oursOnly,
  ],
  [
    'follows every path through stacked tokens',
    request('né là', {}, { type: 'asciifolding', preserve_original: true }),
    ['ne la', 'ne là', 'né la', 'né là'],
    oursOnly,
  ],
]);

expectRefusals([['refuses a size above four', request('a', { shingle_size: 5 }), '[shingle_size] must be at most 4']]);
