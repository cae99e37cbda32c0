import { expect, test } from 'vitest';
import { Budget } from '../../../../engine/budget.ts';
import { Dictionaries, wantDictionaries } from '../../../../engine/icu/dictionaries/index.ts';
import { passageOf } from '../../../../engine/icu/passage.ts';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader } from '../../../support/engine.ts';

/** Starts cold, and reads nothing after `wantDictionaries`. */
async function divide(text, { start = 0, end = text.length } = {}) {
  const packs = packReader(createChunkCache());
  const run = { packs, budget: new Budget() };
  await packs.run(() => wantDictionaries(text, run));
  return { boundaries: new Dictionaries(run).divide(passageOf(text), start, end), packs };
}

test.each([
  ['divides Thai', 'แมว|ของ|ฉัน|ชอบ|นอน|บน|หลังคา'],
  ['looks ahead past the longest Thai word', 'เขา|มา|กิน|ข้าว'],
  ['keeps unknown Thai letters together', 'ฉัน|ชอบ|ฃฅฃฅฆ|กาแฟ'],
  ['keeps a Thai mark with the word before it', 'บ้าน์|สวย'],
  ['joins the Thai signs of repetition and abbreviation to their word', 'แมวๆ|โรง|เรียนฯๆ|น้ำๆ|ๆ'],
  ['leaves three Thai letters whole', 'ณมา'],
  ['divides Lao', 'ຂ້ອຍ|ມັກ|ກິນເຂົ້າ|ໜຽວ'],
  ['divides Khmer', 'ខ្ញុំ|ចូលចិត្ត|អាន|សៀវភៅ'],
  ['divides Burmese', 'ကျွန်တော်|စာအုပ်|ဖတ်သည်'],
  ['divides Chinese', '我的|猫|喜欢|在|屋顶|上|睡觉'],
  ['divides Japanese', 'うち|の|猫|は|屋根|で|昼寝|し|ます'],
  ['takes a short run of katakana for one word', 'ヌポゾギャ|を|買う'],
  ['divides a long run of unknown katakana', 'ヌ|ポ|ゾ|ヌ|ポ|ゾ|ヌ|ポ|ゾ|ヌ'],
  ['finds words in half-width katakana', 'ﾃﾞｰﾀﾍﾞｰｽ|ｻｰﾊﾞｰ|です'],
  ['finds words through compatibility characters', '⽇本語|の|㌔|数'],
  ['never divides a square word', '㌕|㌖|です'],
  ['counts an astral ideograph as one character', '𩸽|𠀀|を|食べる'],
  ['starts no run at a length mark', 'ーー東京|大阪'],
])('%s', async (_, divided) => {
  const text = divided.replaceAll('|', '');
  const { boundaries } = await divide(text);
  const words = [0, ...boundaries].map((start, i) => text.slice(start, boundaries[i]));
  expect(words).toEqual(divided.split('|'));
});

test('divides only the segment', async () => {
  expect((await divide('猫と東京大阪の犬', { start: 2, end: 6 })).boundaries).toEqual([4]);
});

test('puts no boundary at the edges of a run', async () => {
  expect((await divide('abแมวนอนxy東京大阪')).boundaries).toEqual([5, 12]);
});

test('reads nothing for text that no dictionary divides', async () => {
  const { boundaries, packs } = await divide('plain 한국어입니다 😀');
  expect([boundaries, packs.reads]).toEqual([[], 0]);
});

test('reads the index and one chunk for Thai', async () => {
  expect((await divide('แมวนอน')).packs.reads).toBe(2);
});

test('reads all that a mixed text needs in one round after the indices', async () => {
  expect((await divide('แมวนอน ຂ້ອຍມັກ 東京 ﾃﾞｰﾀ')).packs.rounds).toBe(2);
});

test('divides a run far longer than a sentence', async () => {
  const { boundaries } = await divide('東京'.repeat(50_000));
  expect(boundaries).toEqual(Array.from({ length: 49_999 }, (_, word) => 2 * (word + 1)));
});
