import { expect, test } from 'vitest';
import { lastTerms, usePlayground } from '../support/browser.ts';
import { send } from '../support/server.ts';

const playground = usePlayground();

test('a browser at the root lands in the playground', async () => {
  const page = await playground.open({ path: '/' });
  expect(page.url()).toBe(`${playground.url}/_playground`);
  await expect.poll(() => lastTerms(page)).toContain('owner');
});

test('the policy stops an inline script, and the harness sees that', async () => {
  const faults = expect.arrayContaining([expect.stringContaining('CSP violation: script-src')]);
  const page = await playground.open({ faults });
  const logged = page.waitForEvent('console', (message) => message.text().startsWith('CSP violation'));
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
  });
  await logged;
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test.each([
  ['/_playground', 'text/html'],
  ['/_playground/', 'text/html'],
  ['/_playground/main.js', 'text/javascript'],
  ['/_playground/main.css', 'text/css'],
])('%s is %s, under the policy', async (path, type) => {
  const { status, headers } = await send(playground.url, 'GET', path);
  expect(status).toBe(200);
  expect(headers['content-type']).toContain(type);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['content-security-policy']).not.toContain('unsafe');
});
