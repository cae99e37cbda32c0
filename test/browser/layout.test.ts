import { expect, test } from 'vitest';
import { expectText, field, usePlayground } from '../support/browser.ts';

const playground = usePlayground();
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
const LONG_WORD = 'Donaudampfschifffahrt'.repeat(6);

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.each([
  ['Analyze', '.token-row'],
  ['Match', '.token-row'],
  ['Diff', '.changed-text'],
  ['Lint', '.problem'],
  ['Indices', 'text=Stored indices'],
])('%s fits the width of a phone', async (view, result) => {
  const page = await playground.open({ view, ...PHONE });
  await page.locator(result).first().waitFor();
  expect(await overflow(page)).toBe(0);
});

test.each([
  ['Analyze', 'Text'],
  ['Match', 'Text'],
  ['Diff', 'Texts, one a line'],
])('a long word in %s fits too', async (view, label) => {
  const page = await playground.open({ view, ...PHONE });
  await field(page, label).fill(`${LONG_WORD} gloves`);
  await expectText(page.locator('.token-row')).toContain('glove');
  expect(await overflow(page)).toBe(0);
});

test('every example opens on a phone, in the dark, without an error', async () => {
  const page = await playground.open({ ...PHONE, colorScheme: 'dark' });
  const [, ...titles] = await field(page, 'Examples').locator('option').allTextContents();
  expect(titles).not.toEqual([]);
  for (const title of titles) {
    const answered = page.waitForResponse(
      (response) => response.request().method() === 'POST' && !response.url().endsWith('/expand'),
    );
    await field(page, 'Examples').selectOption(title);
    expect((await answered).status(), title).toBe(200);
    await page.locator('.token-row, .problem').first().waitFor();
    expect(await overflow(page), title).toBe(0);
  }
});
