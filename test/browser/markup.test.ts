import { expect, test } from 'vitest';
import { expectText, field, pasteSettings, usePlayground } from '../support/browser.ts';

const playground = usePlayground();
const MARKUP = '<img/src=x/onerror=alert(1)>';

test.each([
  [
    'Match',
    '.token-row',
    (page) =>
      field(page, 'Search analyzer')
        .fill('keyword')
        .then(() => field(page, 'Query').fill(MARKUP)),
  ],
  ['Diff', '.changed-text', (page) => field(page, 'Texts, one a line').fill(`${MARKUP} gloves`)],
  [
    'Lint',
    '.problem',
    (page) => pasteSettings(page, { settings: { analysis: { analyzer: { mine: { tokenizer: MARKUP } } } } }),
  ],
])('markup stays text in %s', async (view, result, enter) => {
  const page = await playground.open({ view });
  await enter(page);
  await expectText(page.locator(result)).toContain(MARKUP);
  expect(await page.locator('#app img').count()).toBe(0);
});
