import { expect, test } from 'vitest';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../../support/engine.ts';
import { expectTerms, expectTokens } from '../../../support/examples.ts';

const split = (text) => ({ tokenizer: 'smartcn_tokenizer', text });

expectTerms([
  ['finds the words of a sentence', split('候鸟沿着海岸线向南迁徙'), ['候鸟', '沿着', '海岸线', '向', '南', '迁徙']],
  [
    'chooses between overlapping words by their neighbours',
    split(['他说的确实在理', '这的确是好茶']),
    ['他', '说', '的', '确实', '在', '理', '这', '的确', '是', '好', '茶'],
  ],
  [
    'chooses among equally likely paths as the reference does',
    split([3, 5, 7, 9].map((length) => '哈'.repeat(length))),
    ['哈哈哈', '哈哈', '哈哈哈', '哈', '哈哈哈', '哈哈哈', '哈哈哈', '哈哈哈', '哈哈哈'],
  ],
  ['turns every punctuation mark into a comma', split('《茶》好！+'), [',', '茶', ',', '好', ',', ',']],
  ['folds runs of letters and of digits, and parts them', split('ＷiＦi６0Hz'), ['wifi', '60', 'hz']],
  ['leaves other scripts as single characters', split('Éaかな𠮷😀'), ['É', 'a', 'か', 'な', '𠮷', '😀']],
  ['makes nothing of white space', split(['', ' \t\n\u3000']), []],
]);

expectTokens([
  [
    'lets a word reach across white space',
    split('图 书\n馆 开门'),
    ['图书馆 0-5 word @0', '开 6-7 word @1', '门 7-8 word @2'],
  ],
  [
    'cuts a word at the edge of the buffer',
    split(`${' '.repeat(1023)}朋友`),
    ['朋 1023-1024 word @0', '友 1024-1025 word @1'],
  ],
  [
    'ends a full buffer at its last line end instead',
    split(`${' '.repeat(1000)}\n${' '.repeat(22)}朋友`),
    ['朋友 1023-1025 word @0'],
  ],
  [
    'has read a whole buffer when a filter stops early',
    { ...split(['茶 '.repeat(700), '水']), filter: ['limit'] },
    ['茶 0-1 word @0', '水 1025-1026 word @101'],
  ],
]);

test('loads what a sentence needs in one round after the index', async () => {
  const packs = packReader(createChunkCache());
  await runRequest(split('傍晚的河面起了一层薄雾，远处传来3声笛声。'), { packs });
  expect(packs.rounds).toBe(2);
  expect(packs.reads).toBeLessThan(24);
});
