import { expectRefusals, expectTokens } from '../../support/examples.ts';

const chain = (options, text, ...before) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'limit', ...options }],
  text,
});

expectTokens([
  ['ends a value at the last token read', chain({}, ['oak elm', 'ash']), ['oak 0-3 word @0', 'ash 4-7 word @101']],
  [
    'can read a value to its end',
    chain({ consume_all_tokens: true }, ['oak elm', 'ash']),
    ['oak 0-3 word @0', 'ash 8-11 word @101'],
  ],
  ['stops at a last token too', chain({}, ['oak  ', 'ash']), ['oak 0-3 word @0', 'ash 4-7 word @101']],
  [
    'leaves a shorter value alone',
    chain({ max_token_count: 2 }, ['oak  ', 'ash']),
    ['oak 0-3 word @0', 'ash 6-9 word @101'],
  ],
  [
    'repeats the gap before the last token',
    chain({}, ['the oak elm', 'ash'], 'stop'),
    ['oak 4-7 word @1', 'ash 8-11 word @103'],
  ],
  [
    'does not repeat it after grams',
    chain({}, ['the oak', 'ash'], 'stop', 'edge_ngram'),
    ['o 4-7 word @1', 'a 8-11 word @102'],
  ],
  [
    'ends a fingerprint where the value ends',
    chain({}, ['oak ', 'ash'], 'fingerprint'),
    ['oak 0-4 fingerprint @0', 'ash 5-8 fingerprint @102'],
  ],
]);

expectRefusals([
  ['refuses to keep nothing', chain({ max_token_count: 0 }, 'a'), '[max_token_count] must be at least 1'],
]);
