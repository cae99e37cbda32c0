import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { loopbackUrl, measureLoad } from '../../bench/load.ts';

const BODIES = ['"früh"', '"spät"'];

/** Loads a server that answers with `respond`, and gives the bodies that reached it. */
async function load(respond) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push(await text(request));
    respond(response);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  await measureLoad({ url: `http://127.0.0.1:${server.address().port}`, bodies: BODIES, connections: 1, seconds: 0.3 });
  return received;
}

test.each([
  ['a length', { 'content-length': 5 }],
  ['chunks', {}],
])('the load generator reads answers with %s that arrive in pieces', async (_, headers) => {
  const received = await load((response) => {
    response.writeHead(200, headers).write('[1,');
    setTimeout(() => response.end('0]'), 2);
  });
  expect(received).toEqual(received.map((_, i) => BODIES[i % BODIES.length]));
  expect(received).not.toEqual([]);
});

test('a refusal stops the load instead of counting as an answer', async () => {
  await expect(load((response) => response.writeHead(429).end('{}'))).rejects.toThrow('answered HTTP/1.1 429');
});

test.each(['http://example.com', 'http://127.0.0.1.example.com', 'http://192.0.2.1', 'https://localhost', '9200'])(
  '%s is not taken for a server on loopback',
  (address) => expect(() => loopbackUrl(address)).toThrow('not an http address on loopback'),
);
