import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { normalizerFor } from '../../../../engine/icu/normalization/index.ts';
import { normalizeStream } from '../../../../engine/icu/normalization/stream.ts';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader } from '../../../support/engine.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

function load(form, mode, budget = new Budget(), packs = packReader(createChunkCache())) {
  return packs.run(() => normalizerFor({ packs, budget }, form, mode));
}

// Unicode never changes how an assigned character normalizes, so on old characters any runtime is a fair judge.
const characters = [...'ae Åêﬃ㎏ｶﾞ수𝐀\u0301\u0316\u0323\u0334\u0344\u0f73\u1109\u116e\u11c1\u0b47\u0b3e', '\ud800'];
const texts = fc.string({ unit: fc.constantFrom(...characters), maxLength: 300, size: 'max' });

test.each([
  ['NFC', 'nfc', 'compose'],
  ['NFD', 'nfc', 'decompose'],
  ['NFKC', 'nfkc', 'compose'],
  ['NFKD', 'nfkc', 'decompose'],
])('gives %s, whole or as a stream', async (standard, form, mode) => {
  const normalizer = await load(form, mode);
  const property = fc.property(texts, (text) => {
    expect(normalizer.normalize(text)).toBe(text.normalize(standard));
    const { text: output, offsets } = normalizeStream(normalizer, text, new Budget());
    expect(output).toBe(text.normalize(standard));
    expect(offsets?.correct(output.length) ?? output.length).toBe(text.length);
  });
  fc.assert(property, fuzzRuns(15, 150));
});

test('orders a very long run of marks, and keeps the order within a class', async () => {
  const normalizer = await load('nfc', 'compose');
  const { text } = normalizeStream(normalizer, `x${'\u0301\u0316\u0300'.repeat(100_000)}`, new Budget());
  expect(text).toBe(`x${'\u0316'.repeat(100_000)}${'\u0301\u0300'.repeat(100_000)}`);
});

test('charges the text that it adds', async () => {
  const normalizer = await load('nfkc', 'compose', new Budget({ ...RUN_LIMITS, text: 100 }));
  expect(() => normalizer.normalize('ﬃ'.repeat(51))).toThrow('100 added characters');
});

test('reads only the index and the form that it needs', async () => {
  const packs = packReader(createChunkCache());
  await load('utr30', 'compose', new Budget(), packs);
  expect(packs.reads).toBe(2);
});
