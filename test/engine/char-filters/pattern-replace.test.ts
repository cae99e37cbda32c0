import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (pattern, replacement, tokenizer = 'whitespace') => ({
  char_filter: [{ type: 'pattern_replace', pattern, replacement }],
  tokenizer,
});

expectTokens([
  ['removes matches by default', { ...chain('-+'), text: 'a--b c' }, ['ab 0-4 word @0', 'c 5-6 word @1']],
  [
    'maps extra text to the last unit of its match',
    { ...chain('&', ' and '), text: 'oak&elm' },
    ['oak 0-3 word @0', 'and 3-3 word @1', 'elm 4-7 word @2'],
  ],
  [
    'maps inserted text to the unit before it',
    { ...chain('(?<=[a-z])(?=[A-Z])', ' '), text: 'redOak' },
    ['red 0-2 word @0', 'Oak 3-6 word @1'],
  ],
  ['keeps offsets from falling below 0', { ...chain('^', 'an '), text: 'oak' }, ['an 0-0 word @0', 'oak 0-3 word @1']],
  [
    'counts removed text before the next value',
    { ...chain('!+$', ''), text: ['oak!!', 'elm'] },
    ['oak 0-5 word @0', 'elm 6-9 word @101'],
  ],
]);

expectTerms([
  ['works in a normalizer', { char_filter: [{ type: 'pattern_replace', pattern: ' ' }], text: 'a b' }, ['ab']],
]);

expectRefusals([
  ['needs a pattern', chain(undefined), '[pattern] is required'],
  ['refuses an empty pattern', chain(''), '[pattern] must not be empty'],
  ['bounds its output', { ...chain('.+', '$0'.repeat(2000)), text: 'a'.repeat(10_000) }, 'added characters'],
]);
