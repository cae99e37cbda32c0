import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { PackReader } from '../../../engine/packs/reader.ts';
import { writePack } from '../../../engine/packs/writer.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const NAMES = ['birch', 'rowan', 'yew'];
const TEXTS = NAMES.map((name) => `${name} grove `.repeat(40));
const TEXT = { decode: (bytes) => Buffer.from(bytes).toString() };

test('a damaged pack gives the right content or a 503', async () => {
  const chunks = NAMES.map((name, place) => [name, Buffer.from(TEXTS[place])]);
  const { reference, bytes } = await writePack('groves', { chunks }, 9);
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const flips = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), { maxLength: 3 });
  const outcomes = new Set();
  const property = fc.asyncProperty(flips, fc.oneof(fc.constant(bytes.length), place), async (changes, end) => {
    const damaged = bytes.slice(0, end);
    for (const [at, mask] of changes) damaged[at] ^= mask;
    const read = async ({ offset, length }) => damaged.slice(offset, offset + length);
    const reader = new PackReader(createChunkCache(), { read });
    const outcome = await reader.run(() => reader.chunks(reference, NAMES, TEXT)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toMatchObject({ name: 'AnalysisError', status: 503 });
    else expect(outcome).toEqual(TEXTS);
    outcomes.add(outcome instanceof Error);
  });
  await fc.assert(property, fuzzRuns(8, 300));
  expect(outcomes.size, 'both answers and refusals').toBe(2);
});
