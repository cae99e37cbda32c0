import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { send, termsOf } from '../support/server.ts';

const server = await startServer({ port: 0 });
afterAll(() => server.stop());

const plain = Buffer.from(JSON.stringify({ tokenizer: 'whitespace', text: 'Grüße vom Hafen 🚢' }));
const gzipped = gzipSync(plain);
const GZIP = { 'content-encoding': 'gzip' };

/** Single bytes, so that chunks end inside characters. */
const bytesOf = (buffer) => Array.from(buffer, (byte) => Buffer.of(byte));

test.each([
  ['a body', { body: plain }],
  ['a chunked body', { chunks: bytesOf(plain) }],
  ['a gzipped body', { body: gzipped, headers: GZIP }],
  ['a chunked, gzipped body', { chunks: bytesOf(gzipped), headers: GZIP }],
])('a GET may have %s', async (_, request) => {
  const response = await send(server.url, 'GET', '/_analyze', request);
  expect(response.status).toBe(200);
  expect(termsOf(response)).toEqual(['Grüße', 'vom', 'Hafen', '🚢']);
});

test('a gzipped body that is cut short is refused', async () => {
  const response = await send(server.url, 'GET', '/_analyze', { body: gzipped.subarray(0, 30), headers: GZIP });
  expect(response.status).toBe(400);
  expect(response.json.error.reason).toMatch(/gzip/);
});
