import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { expectTerms, expectTokens } from '../../support/examples.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const chain = (text, ...before) => ({ tokenizer: 'whitespace', filter: [...before, 'kuromoji_number'], text });

expectTerms([
  ['multiplies digits by units', chain('四万七千八百 本'), ['47800', '本']],
  ['reads digits one by one, and drops leading zeros', chain(['二〇二六', '００７', '〇']), ['2026', '7', '0']],
  ['takes a unit alone for one of it', chain(['十', '千万', '億万']), ['10', '10000000', '100010000']],
  ['adds units in any order', chain(['十百', '九十九十', '万億']), ['110', '180', '100010000']],
  ['joins points and commas', chain(['1 , 200 . 50', '0 ． 25 万', '3 .']), ['1200.5', '2500', '3']],
  [
    'takes the morphology of a dropped token that ends the text',
    {
      tokenizer: 'kuromoji_tokenizer',
      filter: ['ja_stop', 'kuromoji_number', 'kuromoji_readingform'],
      text: '二千二のです',
    },
    ['デス'],
  ],
  ['does not start at a point', chain('. 5'), ['.', '5']],
  ['joins a malformed number as it is written', chain(['1 . 2 . 3', '十 . 万']), ['1.2.3', '十.万']],
  ['does not start at a keyword', chain('一 二', { type: 'keyword_marker', keywords: ['一'] }), ['一', '2']],
  [
    'carries what a stacked token breaks off into the next number',
    chain('一 二三 x 五', { type: 'pattern_capture', patterns: ['(三)'] }),
    ['一', '三', 'x', '15'],
  ],
]);

expectTokens([
  [
    'ends in a blank token after icu_tokenizer',
    { ...chain('x 4 2'), tokenizer: 'icu_tokenizer' },
    ['x 0-1 <ALPHANUM> @0', '42 2-5 word @1'],
  ],
  [
    'gives a number the type and increment of the next token',
    { ...chain('12 of oaks 34', 'stop'), tokenizer: 'standard' },
    ['12 0-2 <ALPHANUM> @1', 'oaks 6-10 <ALPHANUM> @3', '34 11-13 word @4'],
  ],
  [
    'keeps the gap before a last number after the Japanese tokenizer',
    { ...chain('杉が九', 'ja_stop'), tokenizer: 'kuromoji_tokenizer' },
    ['杉 0-1 word @0', '9 2-3 word @2'],
  ],
  [
    'keeps the type of a last number when `limit` stopped reading there',
    { ...chain('oaks 34 elms', { type: 'limit', max_token_count: 2 }), tokenizer: 'standard' },
    ['oaks 0-4 <ALPHANUM> @0', '34 5-7 <NUM> @1'],
  ],
]);

const termOf = async (text) => (await runRequest({ ...chain(text), tokenizer: 'keyword' })).tokens[0].token;

test('reads any number that is written in sections', async () => {
  const sections = fc.array(fc.integer({ min: 0, max: 99_999 }), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(sections, async (values) => {
    const written = values.map((value, i) => value + ['', ...'万億兆京垓'][i]).reverse();
    const sum = values.reduce((total, value, i) => total + BigInt(value) * 10_000n ** BigInt(i), 0n);
    expect(await termOf(written.join(''))).toBe(String(sum));
  });
  await fc.assert(property, fuzzRuns(41, 100));
});

test('reads very long numbers exactly', async () => {
  expect(await termOf(`${'九'.repeat(200_000)}万万`)).toBe(`1${'0'.repeat(200_004)}`);
  expect(await termOf('十'.repeat(200_000))).toBe('2000000');
});
