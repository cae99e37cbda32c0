import { expect, test } from 'vitest';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const nori = (options) => ({ type: 'nori_tokenizer', ...options });

expectTerms([
  [
    'splits particles and endings from their words',
    { tokenizer: nori(), text: '고양이가 창가에서 잠을 잔다.' },
    ['고양이', '가', '창', '가', '에서', '잠', '을', '자', 'ᆫ다'],
  ],
  ['gives nothing for empty text or spaces', { tokenizer: nori(), text: ['', ' ', '  '] }, []],
  [
    'cuts unknown words at scripts, digits and punctuation',
    { tokenizer: nori(), text: 'wifi6공유기 мирpeace x-ray' },
    ['wifi', '6', '공유', '기', 'мир', 'peace', 'x', 'ray'],
  ],
  ['keeps a combining mark in its word', { tokenizer: nori(), text: 'cafe\u0301 a\u0483b' }, ['café', 'a҃b']],
  ['takes the old vowel araea for punctuation', { tokenizer: nori(), text: '사과ㆍ배' }, ['사과', '배']],
  ['keeps a run of emoji whole', { tokenizer: nori(), text: '좋아😀😀' }, ['좋', '아', '😀😀']],
  [
    'keeps punctuation and spaces on request',
    { tokenizer: nori({ discard_punctuation: false }), text: '비,  눈! ' },
    ['비', ',', ' ', ' ', '눈', '!', ' '],
  ],
]);

expectTokens([
  [
    'gives the parts of a compound',
    { tokenizer: nori(), text: '놀이터에 갔다' },
    ['놀이 0-2 word @0', '터 2-3 word @1', '에 3-4 word @2', '가 5-6 word @3', '았 5-6 word @4', '다 6-7 word @5'],
  ],
  [
    'keeps compounds whole',
    { tokenizer: nori({ decompound_mode: 'none' }), text: '놀이터에 갔다' },
    ['놀이터 0-3 word @0', '에 3-4 word @1', '갔 5-6 word @2', '다 6-7 word @3'],
  ],
  [
    'gives both as a graph',
    { tokenizer: nori({ decompound_mode: 'MIXED' }), text: '놀이터에 갔다' },
    [
      '놀이터 0-3 word @0+2',
      '놀이 0-2 word @0',
      '터 2-3 word @1',
      '에 3-4 word @2',
      '갔 5-6 word @3+2',
      '가 5-6 word @3',
      '았 5-6 word @4',
      '다 6-7 word @5',
    ],
  ],
  [
    'stops reading where the paths agree',
    { tokenizer: nori(), filter: [{ type: 'limit', max_token_count: 1 }], text: ['봄 abc 여름 가을 겨울', '비'] },
    ['봄 0-1 word @0', '비 6-7 word @101'],
  ],
]);

expectAttributes([
  [
    'explains compounds, inflections and readings',
    {
      tokenizer: nori({ decompound_mode: 'none' }),
      attributes: ['posType', 'leftPOS', 'rightPOS', 'morphemes', 'reading'],
      text: '놀이터 갔 學校',
    },
    [
      {
        token: '놀이터',
        leftPOS: 'NNG(General Noun)',
        morphemes: '놀이/NNG(General Noun)+터/NNG(General Noun)',
        posType: 'COMPOUND',
        reading: null,
        rightPOS: 'NNG(General Noun)',
      },
      {
        token: '갔',
        leftPOS: 'VV(Verb)',
        morphemes: '가/VV(Verb)+았/EP(Pre-final ending)',
        posType: 'INFLECT',
        reading: null,
        rightPOS: 'EP(Pre-final ending)',
      },
      {
        token: '學校',
        leftPOS: 'NNG(General Noun)',
        morphemes: null,
        posType: 'MORPHEME',
        reading: '학교',
        rightPOS: 'NNG(General Noun)',
      },
    ],
  ],
]);

expectRefusals([
  ['refuses an unknown mode', { tokenizer: nori({ decompound_mode: 'mix' }) }, '[decompound_mode] cannot be [mix]'],
]);

test('cuts an unknown word after 1024 units', async () => {
  const { tokens } = await runRequest({ tokenizer: nori(), text: 'q'.repeat(2100) });
  expect(tokens.map(({ token }) => token.length)).toEqual([1024, 1024, 52]);
});

test('stays within the budget where a long unknown word starts at every place', async () => {
  const { tokens } = await runRequest({ tokenizer: nori(), text: '一'.repeat(200_000) });
  expect(tokens.at(-1).end_offset).toBe(200_000);
});

test('reads a cold sentence in one round after the index', async () => {
  const packs = packReader(createChunkCache());
  await runRequest({ tokenizer: nori(), text: '고양이가 창가에서 잠을 잔다.' }, { packs });
  expect(packs.rounds).toBe(2);
});
