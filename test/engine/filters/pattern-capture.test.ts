import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (patterns, rest) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'pattern_capture', patterns, ...rest }],
});
const capturesOnly = { preserve_original: false };

expectTokens([
  [
    'stacks the captures on their token',
    { ...chain(['([a-z]+)']), text: 'oak2elm ash' },
    ['oak2elm 0-7 word @0', 'oak 0-7 word @0', 'elm 0-7 word @0', 'ash 8-11 word @1'],
  ],
]);

expectTerms([
  [
    'orders captures by their start, then by pattern',
    { ...chain(['(\\d)', '(\\d+)|([a-z]+)'], capturesOnly), text: 'oak12' },
    ['oak', '1', '12', '2'],
  ],
  ['keeps a token without captures', { ...chain(['(\\d*)', 'o'], capturesOnly), text: 'oak' }, ['oak']],
  ['reads one text as one pattern', { ...chain('(a{1,2})', capturesOnly), text: 'baaa' }, ['aa', 'a']],
]);

expectRefusals([
  ['needs patterns', chain(undefined), '[patterns] is required'],
  ['bounds all its patterns together', chain(Array(5000).fill('(\\p{L})')), 'too large to compile'],
]);
