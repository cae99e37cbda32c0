import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const tokenizer = 'whitespace';
const cutAt = (max_token_length) => ({ tokenizer: { type: 'whitespace', max_token_length } });

expectTerms([
  ['keeps punctuation and case', { tokenizer, text: ' Oak,\tash\r\n(elm) ' }, ['Oak,', 'ash', '(elm)']],
  ['gives nothing for blank text', { tokenizer, text: ['', ' \n'] }, []],
  ['splits at wide spaces and separators', { tokenizer, text: 'a\u3000b\u2028c\u001fd' }, ['a', 'b', 'c', 'd']],
  ['joins at no-break spaces', { tokenizer, text: 'a\u00a0b\u202fc\u0085d' }, ['a\u00a0b\u202fc\u0085d']],
  ['cuts a run at 255 units', { tokenizer, text: 'x'.repeat(257) }, ['x'.repeat(255), 'xx']],
  ['never cuts a surrogate pair', { ...cutAt(2), text: 'a🌲🌲bcd' }, ['a🌲', '🌲', 'bc', 'd']],
]);

expectTokens([
  [
    'counts trailing space into the next value',
    { tokenizer, text: ['ash  ', 'elm'] },
    ['ash 0-3 word @0', 'elm 6-9 word @101'],
  ],
]);

expectRefusals([
  ['refuses a length of zero', cutAt(0), '[max_token_length] must be at least 1'],
  ['refuses a length above the limit', cutAt(2_000_000), '[max_token_length] must be at most 1048576'],
  ['stops at the token limit', { tokenizer, text: 'a '.repeat(300_001) }, 'tokens in one stage'],
]);
