import { expect, test } from 'vitest';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const icu = (text, more = {}) => ({ tokenizer: 'icu_tokenizer', text, ...more });
const tailored = (rule_files, text = 'a') => ({ tokenizer: { type: 'icu_tokenizer', rule_files }, text });

expectTerms([
  ['gives nothing for empty text', icu(''), []],
  ['keeps words and numbers whole', icu("Mia's 3,5 l jug_2 well-made"), ["Mia's", '3,5', 'l', 'jug_2', 'well', 'made']],
  ['splits where the script changes', icu('teaчай7τσάι'), ['tea', 'чай7', 'τσάι']],
  ['keeps a mark of another script with its letter', icu('ab\u0483c'), ['ab\u0483c']],
  ['keeps a digit that two scripts share', icu('ދިވެހި٣ abc٣'), ['ދިވެހި٣', 'abc', '٣']],
  ['divides Thai by its dictionary', icu('แมวกินปลา'), ['แมว', 'กิน', 'ปลา']],
  [
    'divides phrases, whatever stands between them',
    icu('แมวกินปลา นกบิน  ปลา\u0301ทอง “แมวนอน”แมว \u0e48กิน'),
    ['แมว', 'กิน', 'ปลา', 'นก', 'บิน', 'ปลา\u0301ทอง', 'แมว', 'นอน', 'แมว', 'กิน'],
  ],
  ['drops a lone surrogate', icu('a\ud83db'), ['a', 'b']],
  ['cuts a word that fills the window', icu('x'.repeat(4100)), ['x'.repeat(4096), 'xxxx']],
  ['ends a window at its last space', icu(`${' '.repeat(4093)}lantern`), ['lantern']],
]);

expectTokens([
  [
    'types tokens by status and script',
    icu('ink 42 한글 猫が３'),
    [
      'ink 0-3 <ALPHANUM> @0',
      '42 4-6 <NUM> @1',
      '한글 7-9 <HANGUL> @2',
      '猫 10-11 <IDEOGRAPHIC> @3',
      'が 11-12 <IDEOGRAPHIC> @4',
      '３ 12-13 <NUM> @5',
    ],
  ],
  [
    'takes an ambiguous sign for an emoji only with evidence',
    icu('© ©\ufe0f 7\u20e3 👩‍🔬'),
    ['©\ufe0f 2-4 <EMOJI> @0', '7\u20e3 5-7 <EMOJI> @1', '👩‍🔬 8-13 <EMOJI> @2'],
  ],
  [
    'has read one window when a limit stops it',
    icu(['ab '.repeat(2000), 'cd'], { filter: [{ type: 'limit', max_token_count: 1 }] }),
    ['ab 0-2 <ALPHANUM> @0', 'cd 4097-4099 <ALPHANUM> @101'],
  ],
]);

expectAttributes([
  [
    'shows the script of each run',
    icu(['12', 'fox лиса 狐'], { attributes: ['script'] }),
    [
      { token: '12', script: 'Common' },
      { token: 'fox', script: 'Latin' },
      { token: 'лиса', script: 'Cyrillic' },
      { token: '狐', script: 'Chinese/Japanese' },
    ],
  ],
]);

const files = {
  'dashes.rbbi': '$Word = [\n# a comment inside a set\n[:L:]\\-];\n$Word+ {200};\n[0-9]+ {5};',
  'dictionary.rbbi': '$dictionary = [:Thai:]; $dictionary+ {400};',
  'broken.rbbi': '# words\r\n$Word = [a-z];\r\n$Wrod+;',
};

expectTokens([
  [
    'uses a rule file for its script alone',
    tailored('latin : dashes.rbbi', 'to-do #7 из-за'),
    ['to-do 0-5 <ALPHANUM> @0', '7 7-8 <OTHER> @1', 'из 9-11 <ALPHANUM> @2', 'за 12-14 <ALPHANUM> @3'],
    { files },
  ],
  [
    'hands the characters of $dictionary to the dictionary',
    tailored(['Thai:dictionary.rbbi'], 'แมวกิน'),
    ['แมว 0-3 <IDEOGRAPHIC> @0', 'กิน 3-6 <IDEOGRAPHIC> @1'],
    { files },
  ],
]);

expectRefusals([
  ['refuses a file without a script', tailored('dashes.rbbi'), 'pairs of a script and a file', { files }],
  ['refuses an unknown script', tailored('Cyrilic:dashes.rbbi'), 'did you mean [Cyrillic]?', { files }],
  ['refuses a missing file', tailored('Latn:absent.rbbi'), 'absent.rbbi', { files }],
  ['names the file and line of a fault', tailored('Latn:broken.rbbi'), 'line 3 of [broken.rbbi]', { files }],
]);

test.each([
  ['short', 3],
  ['of several windows', 700],
  ['too long for one set of spans', 2400],
])('every token keeps its place in a text that is %s', async (_, times) => {
  const sentence = 'แมวกินปลา Tea ';
  const { tokens } = await runRequest(icu(sentence.repeat(times), { filter: ['icu_folding'] }));
  const expected = Array.from({ length: times }, (_, i) => i * sentence.length).flatMap((offset) => [
    ['แมว', offset, offset + 3],
    ['กิน', offset + 3, offset + 6],
    ['ปลา', offset + 6, offset + 9],
    ['tea', offset + 10, offset + 13],
  ]);
  expect(tokens.map((token) => [token.token, token.start_offset, token.end_offset])).toEqual(expected);
});

test('a cold sentence reads the indices, and then all its chunks at once', async () => {
  const packs = packReader(createChunkCache());
  await runRequest(icu('แมวกินปลา and 猫'), { packs });
  expect(packs.rounds).toBe(2);
});
