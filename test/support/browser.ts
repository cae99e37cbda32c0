import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { type Server, startServer } from '../../cli/server.ts';

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM || candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('the browser tests need Chromium: put it on PATH, or set CHROMIUM to its path');
  return path;
}

/** Gathers what no page may do. The browser logs each failed response as an error, so `refusals` lists those expected. */
async function watch(context, origin, refusals) {
  const faults = [];
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`CSP violation: ${event.violatedDirective}`)),
  );
  context.on('weberror', (failure) => faults.push(`uncaught: ${failure.error().message}`));
  context.on('console', (message) => {
    const status = /^Failed to load resource: .* status of (\d+)/.exec(message.text())?.[1];
    if (message.type() !== 'error' || refusals.includes(Number(status))) return;
    faults.push(`console error: ${message.text()} (${message.location().url})`);
  });
  return faults;
}

/**
 * Starts the real server and Chromium for a file of tests. `open` gives a page in a fresh profile, and fails the test if
 * that page breaks the CSP, logs an error or asks another origin. Its other options are those of Playwright's context.
 *
 * @example
 * const playground = usePlayground();
 * test('…', async () => {
 *   const page = await playground.open({ view: 'Match' });
 * });
 */
export function usePlayground(vars = {}) {
  let server: Server;
  let browser: Browser;
  beforeAll(async () => {
    server = await startServer({ port: 0, vars });
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  return {
    get url() {
      return server.url;
    },
    async open({ path = '/_playground', view, refusals = [], faults: expected = [], ...options } = {}) {
      const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
      context.setDefaultTimeout(15_000);
      const faults = await watch(context, server.url, refusals);
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual(expected);
      });
      const page = await context.newPage();
      await page.goto(new URL(path, server.url).href);
      if (view) await showView(page, view);
      return page;
    },
  };
}

export const tab = (page, name) => page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name });
export const showView = (page, name) => tab(page, name).click();
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, label) => page.getByLabel(label, { exact: true });

/** Waits for the text of an element, as in `await expectText(page.getByRole('alert')).toContain('…')`. */
export const expectText = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));

/** The terms in the last row of tokens, without those shown as removed. */
export const lastTerms = (page) =>
  page.locator('.token-row').last().locator('.token:not(.removed) bdi').allTextContents();

/** Presses one of the buttons that copy, and gives what it copied. */
export async function copy(page, label) {
  await button(page, label).click();
  await page
    .locator('.copy', { has: button(page, label) })
    .getByText('Copied')
    .waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function pasteSettings(page, body) {
  const editor = field(page, 'Settings and mappings');
  if (!(await editor.isVisible())) await page.locator('summary', { hasText: 'Index settings' }).click();
  await editor.fill(typeof body === 'string' ? body : JSON.stringify(body));
}
