// In workerd, which inflates in place. The engine's own tests cover a host that cannot.
import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { gunzip } from '../../engine/packs/gzip.ts';

const contentOf = (length) => new Uint8Array(length).map((_, i) => Math.imul(i, i >> 5) >> 7);
const MEMBER = gzipSync(contentOf(100_000));

function withStatedLength(length) {
  const member = MEMBER.slice();
  new DataView(member.buffer).setUint32(member.length - 4, length, true);
  return member;
}

test.each([0, 1, 4096, 300_000])('%i bytes come back, at the start of a buffer', async (length) => {
  const content = contentOf(length);
  const inflated = await gunzip(gzipSync(content));
  expect([inflated.length, inflated.byteOffset]).toEqual([length, 0]);
  expect(inflated.findIndex((byte, i) => byte !== content[i])).toBe(-1);
});

test('a member too large to reserve room for comes back too', async () => {
  const inflated = await gunzip(gzipSync(new Uint8Array(17_000_000).fill(7, -1), { level: 1 }));
  expect([inflated.length, inflated.at(-1)]).toEqual([17_000_000, 7]);
});

test.each([
  ['a flipped bit', MEMBER.with(MEMBER.length >> 1, MEMBER[MEMBER.length >> 1] ^ 1)],
  ['a wrong checksum', MEMBER.with(-8, MEMBER.at(-8) ^ 1)],
  ['a missing middle', Uint8Array.of(...MEMBER.subarray(0, 100), ...MEMBER.subarray(-8))],
  ['no bytes', new Uint8Array()],
  ...[0, 99_999, 100_001, 0xffffffff].map((length) => [`a stated length of ${length}`, withStatedLength(length)]),
])('a member with %s is refused', async (_, member) => {
  await expect(gunzip(member)).rejects.toThrow();
});
