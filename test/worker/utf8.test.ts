import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readUtf8 } from '../../worker/http/utf8.ts';

const encode = (text) => [...new TextEncoder().encode(text)];
const PADDING = encode('reed '.repeat(120));

function byTheRuntime(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

test.each([0, 1, 200, 20_000])('a text with %i repeats comes back whole, less one byte order mark', (repeats) => {
  const text = `\ufeff${'é東😀\ufffd\uffff\u{10ffff}\0 '.repeat(repeats)}`;
  expect(readUtf8(Uint8Array.from(encode(`\ufeff${text}`)))).toBe(text);
});

test('every lead byte is read or refused as the runtime does it', () => {
  const edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  const tails = [[], [0x80], [0x41], [0xbf, 0xbf], [0x80, 0xc0]];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    const pages = edges.flatMap((second) => tails.map((tail) => Uint8Array.of(...PADDING, lead, second, ...tail)));
    expect(pages.map(readUtf8)).toEqual(pages.map(byTheRuntime));
  }
});

test('a page of any characters is read as the runtime reads it', () => {
  const readsAlike = (before, after) => {
    const bytes = Uint8Array.of(...encode(before), ...PADDING, ...encode(after));
    expect(readUtf8(bytes)).toBe(byTheRuntime(bytes));
  };
  const text = fc.string({ unit: 'binary' });
  fc.assert(fc.property(text, text, readsAlike), { seed: 7, numRuns: 300 });
});
