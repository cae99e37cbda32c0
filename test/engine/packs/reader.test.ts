import { expect, test } from 'vitest';
import { decodeArrays, encodeArrays } from '../../../engine/packs/arrays.ts';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { PackReader, together } from '../../../engine/packs/reader.ts';
import { writePack } from '../../../engine/packs/writer.ts';

const TEXT = { decode: (bytes) => Buffer.from(bytes).toString() };
const content = {
  meta: { trees: 3 },
  chunks: ['oak', 'ash', 'elm'].map((name) => [name, Buffer.from(name.repeat(100))]),
};
const { reference, bytes } = await writePack('trees', content, 9);

/** A reader over the pack, whose answers pass through `tamper`. */
function readerOf({ cache = createChunkCache(), tamper = (member, _request) => member } = {}) {
  const read = async (request) => tamper(bytes.slice(request.offset, request.offset + request.length), request);
  return new PackReader(cache, { read });
}
const firstLetters = (reader, names) => reader.run(() => reader.chunks(reference, names, TEXT).map((text) => text[0]));

test('the same content gives the same bytes', async () => {
  expect((await writePack('trees', content, 9)).bytes).toEqual(bytes);
});

test('a cold run reads the index and then its chunks in one batch; a warm one waits for nothing', async () => {
  const cache = createChunkCache();
  const cold = readerOf({ cache });
  expect(await firstLetters(cold, ['oak', 'elm'])).toEqual(['o', 'e']);
  expect([cold.rounds, cold.reads]).toEqual([2, 3]);

  const warm = readerOf({ cache });
  expect(firstLetters(warm, ['elm'])).toEqual(['e']);
  expect(warm.run(() => warm.meta(reference))).toEqual({ trees: 3 });
  expect(warm.reads).toBe(0);
});

test('the needs of several values are loaded together', async () => {
  const reader = readerOf();
  await reader.run(() => together(['oak', 'ash', 'elm'], (name) => reader.chunk(reference, name, TEXT)));
  expect(reader.rounds).toBe(2);
});

test('a cache that holds nothing gives the same result', async () => {
  const reader = readerOf({ cache: createChunkCache(1) });
  const oneByOne = () => ['oak', 'ash', 'elm'].map((name) => reader.chunk(reference, name, TEXT)[0]);
  expect(await reader.run(oneByOne)).toEqual(['o', 'a', 'e']);
  expect(reader.reads).toBe(4);
});

test.each([
  ['a flipped bit', (member) => member.map((byte, i) => (i === 12 ? byte ^ 4 : byte))],
  ['a cut', (member) => member.subarray(0, -1)],
  ['nothing', () => new Uint8Array()],
])('%s is detected and read again, and refused if it stays', async (_, damage) => {
  const once = readerOf({ tamper: (member, { fresh }) => (fresh ? member : damage(member)) });
  expect(await firstLetters(once, ['oak'])).toEqual(['o']);
  await expect(firstLetters(readerOf({ tamper: damage }), ['oak'])).rejects.toMatchObject({ status: 503 });
});

test('a sound chunk in the place of another is detected', async () => {
  const members = [];
  await firstLetters(readerOf({ tamper: (member) => members[members.push(member) - 1] }), ['ash']);
  const swapped = readerOf({ tamper: (member, { id, fresh }) => (fresh || id === reference.id ? member : members[1]) });
  expect(await firstLetters(swapped, ['oak'])).toEqual(['o']);
});

test('a pack that is held in its reference needs no source', async () => {
  const reader = new PackReader(createChunkCache(), { read: () => Promise.reject(new Error('not to be asked')) });
  expect(await reader.run(() => reader.chunk({ ...reference, bytes }, 'ash', TEXT))).toBe('ash'.repeat(100));
});

test('arrays of every width come back from a chunk', () => {
  const arrays = { a: Uint8Array.of(1, 2, 3), b: Float64Array.of(0.5), none: new Int32Array(), c: Int16Array.of(-7) };
  expect(decodeArrays(encodeArrays(arrays))).toEqual(arrays);
});

test('a chunk that the cache has dropped is not kept alive by a shortcut', async () => {
  const cache = createChunkCache();
  const oak = (reader) => reader.run(() => reader.chunk(reference, 'oak', TEXT));
  await oak(readerOf({ cache }));
  const warm = readerOf({ cache });
  expect([oak(warm), oak(warm), warm.reads]).toEqual(['oak'.repeat(100), 'oak'.repeat(100), 0]);

  cache.clear();
  const later = readerOf({ cache });
  await oak(later);
  expect(later.reads).toBe(2);
});
