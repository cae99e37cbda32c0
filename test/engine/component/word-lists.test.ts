import { expect, test } from 'vitest';
import { ALL_LIST_NAMES } from '../../../engine/component/word-lists.ts';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { compilePlan, packReader } from '../../support/engine.ts';

async function wordsOf(options, packs) {
  const { filters } = await compilePlan({ tokenizer: 'keyword', filter: [{ type: 'stop', ...options }] }, { packs });
  return filters[0].data.words;
}

test.each(ALL_LIST_NAMES)('%s stands for a list of words', async (name) => {
  const words = await wordsOf({ default_stopwords: name });
  expect(words.length).toBeGreaterThan(30);
  expect(words).not.toContain(name);
});

test('the English list reads no pack', async () => {
  const packs = packReader(createChunkCache());
  expect(await wordsOf({}, packs)).toContain('the');
  expect(packs.reads).toBe(0);
});

test('several lists come in one batch, after the index', async () => {
  const packs = packReader(createChunkCache());
  await wordsOf({ stopwords: ['_dutch_', '_greek_', '_thai_'] }, packs);
  expect([packs.rounds, packs.reads]).toEqual([2, 4]);
});
