import { env } from 'cloudflare:workers';
import { expect, test } from 'vitest';
import { app } from '../../worker/app.ts';

const get = (path, accept) => app.request(`http://localhost${path}`, { headers: accept ? { accept } : {} }, env);

test.each(['text/html', 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8'])(
  'the root sends a browser that accepts %s to the playground',
  async (accept) => {
    const response = await get('/', accept);
    expect([response.status, response.headers.get('location')]).toEqual([302, '/_playground']);
  },
);

test.each([
  ['/', undefined],
  ['/', '*/*'],
  ['/', 'application/vnd.elasticsearch+json; compatible-with=9'],
  ['/', 'text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2'],
  ['/?pretty', 'text/html'],
])('%s describes the cluster to a client that accepts %s', async (path, accept) => {
  expect(await (await get(path, accept)).json()).toMatchObject({ cluster_name: 'edge-analyze' });
});

test('a file that the playground lacks is refused by name', async () => {
  const response = await get('/_playground/absent.js');
  expect(response.status).toBe(404);
  expect((await response.json()).error.reason).toContain('[absent.js]');
});
