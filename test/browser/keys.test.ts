import { expect, test } from 'vitest';
import { decodeState } from '../../playground/share.ts';
import { button, copy, expectText, field, lastTerms, showView, usePlayground } from '../support/browser.ts';
import { send } from '../support/server.ts';

const ADMIN_KEY = 'an admin key for the browser tests';
const playground = usePlayground({ ADMIN_KEY });
const call = (key, method, path, body) =>
  send(playground.url, method, path, { body, headers: { authorization: `ApiKey ${key}` } });

test('a visitor without a key can analyze', async () => {
  const page = await playground.open();
  await expect.poll(() => lastTerms(page)).toContain('owner');
});

test("a key opens its tenant's indices, and stays out of links, commands and storage", async () => {
  await call(ADMIN_KEY, 'PUT', '/_tenants/shop');
  const { key } = (await call(ADMIN_KEY, 'POST', '/_tenants/shop/keys', { scope: 'write' })).json;
  await call(key, 'PUT', '/scarves', {});

  const page = await playground.open({ view: 'Indices', refusals: [401] });
  await field(page, 'API key').fill('mistyped');
  await button(page, 'Connect').click();
  await expectText(page.getByRole('alert')).toContain('wrong or revoked');
  await field(page, 'API key').fill(key);
  await button(page, 'Connect').click();
  await button(page, 'Load scarves').click();
  await expectText(page.getByRole('status')).toContain('Loaded scarves');

  await showView(page, 'Analyze');
  const shared = await decodeState(new URL(await copy(page, 'Copy link')).hash);
  expect(shared.index.settings).toContain('settings');
  expect(JSON.stringify(shared)).not.toContain(key);
  expect(await copy(page, 'Copy as curl')).not.toContain(key);
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]))).not.toContain(key);
});
