import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const split = (text, options = {}) => ({ tokenizer: { type: 'standard', ...options }, text });

expectTerms([
  ['gives nothing for empty text', split(''), []],
  ['splits at spaces and hyphens', split('A well-worn path.'), ['A', 'well', 'worn', 'path']],
  ['keeps one mark between letters', split("o'er a.b c:d e..f g,h"), ["o'er", 'a.b', 'c:d', 'e', 'f', 'g', 'h']],
  ['keeps one mark between digits', split('1,024.5 3:4 v2.x'), ['1,024.5', '3', '4', 'v2', 'x']],
  ['joins with underscores, but not underscores alone', split('_a_1_ ___ カ_b カb'), ['_a_1_', 'カ_b', 'カ', 'b']],
  ['keeps quotes in Hebrew', split('דו"ח ג\' x"y'), ['דו"ח', "ג'", 'x', 'y']],
  ['attaches marks and format characters', split('e\u0301\u00adt \u0301x'), ['e\u0301\u00adt', 'x']],
  ['keeps emoji sequences whole', split('👩🏽‍🔧🇳🇴🇫🇮🇸 7️⃣ #'), ['👩🏽‍🔧', '🇳🇴', '🇫🇮', '7️⃣']],
  ['knows the letters of Unicode 12.1 and no later ones', split('\u{10fe0} \u{10fb0}'), ['\u{10fe0}']],
  ['cuts a long word', split('k'.repeat(300)), ['k'.repeat(255), 'k'.repeat(45)]],
  ['matches anew after a cut', split('abc.defg', { max_token_length: 4 }), ['abc', 'defg']],
  ['never cuts a surrogate pair', split('ab𝒜c', { max_token_length: 3 }), ['ab', '𝒜c']],
  ['stops at a character that cannot fit', split('a𝒜b', { max_token_length: 1 }), ['a']],
  ['skips a lone surrogate', split('elm\ud83doak'), ['elm', 'oak']],
  ['loses the last buffer if the text ends on half a pair', split('elm oak\ud83d'), []],
  ['takes the underscores that fit before a word', split(`${'_'.repeat(600)}a`), [`${'_'.repeat(254)}a`]],
]);

expectTokens([
  [
    'types tokens by script',
    split('b2 42 森林 のは カメラ 나무 ต้นไม้ 🌲'),
    [
      'b2 0-2 <ALPHANUM> @0',
      '42 3-5 <NUM> @1',
      '森 6-7 <IDEOGRAPHIC> @2',
      '林 7-8 <IDEOGRAPHIC> @3',
      'の 9-10 <HIRAGANA> @4',
      'は 10-11 <HIRAGANA> @5',
      'カメラ 12-15 <KATAKANA> @6',
      '나무 16-18 <HANGUL> @7',
      'ต้นไม้ 19-25 <SOUTHEAST_ASIAN> @8',
      '🌲 26-28 <EMOJI> @9',
    ],
  ],
]);

expectRefusals([
  ['refuses a length of zero', split('a', { max_token_length: 0 }), '[max_token_length] must be at least 1'],
  ['refuses a huge length', split('a', { max_token_length: 2 ** 20 + 1 }), '[max_token_length] must be at most'],
]);

test('gives ordered slices of the text, none above the length', async () => {
  const texts = fc.string({ unit: fc.constantFrom(..."aב1カก森_.,' \u0301\u200d🌲🏽🇳"), size: 'medium' });
  const property = fc.asyncProperty(texts, fc.integer({ min: 1, max: 12 }), async (text, max_token_length) => {
    let reached = 0;
    for (const { token, start_offset, end_offset } of (await runRequest(split(text, { max_token_length }))).tokens) {
      expect(start_offset).toBeGreaterThanOrEqual(reached);
      expect(token).toBe(text.slice(start_offset, end_offset));
      expect(token.length).toBeLessThanOrEqual(max_token_length);
      reached = end_offset;
    }
  });
  await fc.assert(property, fuzzRuns(29));
});
