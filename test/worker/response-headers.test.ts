import { expect, test, vi } from 'vitest';
import { headersOf } from '../../worker/http/response-headers.ts';
import { send } from '../support/worker.ts';

const respond = (fields) => new Response(null, { headers: headersOf(fields) });

test("no response gets another's headers", () => {
  const all = [{ warning: 'old', 'x-id': '1' }, { 'x-id': '2' }, { 'x-id': '2', allow: 'GET' }, {}];
  const responses = all.map(respond);
  responses[1].headers.set('location', '/');
  expect(responses.map(({ headers }) => Object.fromEntries(headers))).toEqual(
    all.with(1, { ...all[1], location: '/' }),
  );
  expect([...respond({}).headers]).toEqual([]);
});

test('a refused value leaves nothing behind', () => {
  expect(() => respond({ warning: 'old', 'x-id': 'a\nb' })).toThrow(TypeError);
  expect([...respond({ 'x-id': '1' }).headers]).toEqual([['x-id', '1']]);
});

test('requests that share a batch have an id and a JSON line each', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const options = { bindings: { REQUEST_LOG: 'batched' } };
  const responses = await Promise.all(Array.from({ length: 300 }, () => send('GET', '/', undefined, options)));
  const lines = log.mock.calls.flatMap(([batch]) => batch.split('\n'));
  log.mockRestore();
  const ids = new Set(responses.map(({ headers }) => headers.get('x-request-id')));
  expect(ids.size).toBe(300);
  expect(lines.map((line) => JSON.parse(line).id).sort()).toEqual([...ids].sort());
});
