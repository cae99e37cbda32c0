import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { characterName, characterNamed } from '../../../engine/icu/names.ts';
import { packReader } from '../../support/engine.ts';

const packs = packReader();
const run = { packs, budget: new Budget() };

test.each([
  [0x20, 'SPACE'],
  [0xe9, 'LATIN SMALL LETTER E WITH ACUTE'],
  [0x4e2d, 'CJK UNIFIED IDEOGRAPH-4E2D'],
  [0xd55c, 'HANGUL SYLLABLE HAN'],
  [0xe01ef, 'VARIATION SELECTOR-256'],
  [0x9, '<control-0009>'],
  [0xd800, '<lead surrogate-D800>'],
  [0x10ffff, '<noncharacter-10FFFF>'],
])('%i is named %s', async (codePoint, name) => {
  expect(await packs.run(() => characterName(codePoint, run))).toBe(name);
  expect(await packs.run(() => characterNamed(name.toLowerCase(), run))).toBe(codePoint);
});

test.each([
  ['LATIN CAPITAL LETTER GHA', 0x1a2],
  ['CJK UNIFIED IDEOGRAPH-0041', undefined],
  ['<control-0041>', undefined],
  ['DIGITONE', undefined],
  ['', undefined],
])('the name [%s] gives %s', async (name, codePoint) => {
  expect(await packs.run(() => characterNamed(name, run))).toBe(codePoint);
});
