import { createExecutionContext, waitOnExecutionContext } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { Hono } from 'hono';
import { beforeAll, expect, test } from 'vitest';
import { app } from '../../worker/app.ts';
import { ok } from '../support/worker.ts';

async function answer(server, url, init) {
  const context = createExecutionContext();
  const response = await server.fetch(
    new Request(url, { method: 'POST', body: '{"text":"Fen"}', ...init }),
    env,
    context,
  );
  const text = await response.text();
  await waitOnExecutionContext(context);
  return [response.status, text];
}

beforeAll(() => ok('PUT', '/marsh-1.a', { settings: { analysis: { analyzer: { default: { type: 'keyword' } } } } }));

test.each([
  ['http://localhost/_analyze', {}, 200],
  ['http://localhost/_analyze', { method: 'GET', body: undefined }, 400],
  ['http://localhost/_analyze', { headers: { origin: 'http://localhost:3000' } }, 403],
  ['http://localhost.example.org/_analyze', {}, 403],
  ['http://localhost/marsh-1.a/_analyze', {}, 200],
  ['http://localhost/marsh-1.a/_analyze', { headers: { origin: 'null' } }, 403],
  ['http://localhost/m%61rsh-1.a/_analyze', {}, 200],
  ['http://localhost/absent/_analyze', {}, 404],
])("%s with %j is answered alike directly and behind another app's middleware", async (url, init, status) => {
  let seen = 0;
  const outer = new Hono().use((_, next) => {
    seen++;
    return next();
  });
  const direct = await answer(app, url, init);
  expect(direct[0]).toBe(status);
  expect(await answer(outer.route('/text', app), url.replace(/(?<=\w)\//, '/text/'), init)).toEqual(direct);
  expect(seen).toBe(1);
});
