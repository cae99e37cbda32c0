import { expect, test } from 'vitest';
import {
  button,
  copy,
  expectText,
  field,
  lastTerms,
  pasteSettings,
  showView,
  tab,
  usePlayground,
} from '../support/browser.ts';

const playground = usePlayground();

test('typing shows the tokens', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('The <i>Naïve</i> Foxes');
  await expect.poll(() => lastTerms(page)).toEqual(['naive', 'fox']);
});

test('a built-in analyzer gives the same tokens once it is expanded', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('The baker’s ovens');
  await field(page, 'Analyzer').selectOption('english');
  await button(page, 'Expand and edit').click();
  await expect.poll(() => field(page, 'Analyzer').inputValue()).toBe('(your own chain)');
  await expectText(page.locator('.analyze-result')).toMatch(/standard.*lowercase.*stop/s);
  await expect.poll(() => lastTerms(page)).toEqual(['baker', 'oven']);
});

test('an error in pasted settings is shown in place', async () => {
  const page = await playground.open({ refusals: [400] });
  await pasteSettings(page, { settings: { analysis: { analyzer: { mine: { tokenizer: 'standerd' } } } } });
  await field(page, 'Analyzer').selectOption('mine');
  await expectText(page.getByRole('alert')).toContain('standerd');
});

test('markup in the text stays text', async () => {
  const markup = '<img/src=x/onerror=alert(1)><script>';
  const page = await playground.open();
  await field(page, 'Analyzer').selectOption('keyword');
  await field(page, 'Text').fill(markup);
  await expect.poll(() => lastTerms(page)).toEqual([markup]);
  expect(await page.locator('#app img, #app script').count()).toBe(0);
});

test('a link opens the same state in another profile', async () => {
  const text = '東京 مرحبا 🦊 "a&b#c"';
  const settings = JSON.stringify({ settings: { analysis: { analyzer: { mine: { tokenizer: 'whitespace' } } } } });
  const first = await playground.open();
  await pasteSettings(first, settings);
  await field(first, 'Analyzer').selectOption('mine');
  await field(first, 'Text').fill(text);
  await showView(first, 'Diff');

  const second = await playground.open({ path: await copy(first, 'Copy link') });
  await expect.poll(() => tab(second, 'Diff').getAttribute('aria-current')).toBe('page');
  await showView(second, 'Analyze');
  await expect.poll(() => lastTerms(second)).toEqual(text.split(' '));
  expect(await field(second, 'Settings and mappings').inputValue()).toBe(settings);
});

test('a link that was cut short says so, and the page still works', async () => {
  const page = await playground.open({ path: '/_playground#v1.eJyrVg' });
  await expectText(page.getByRole('status')).toContain('could not be read');
  await expect.poll(() => lastTerms(page)).toContain('owner');
});

test('the keyboard alone types a text, reads a token and changes the view', async () => {
  const page = await playground.open();
  const tabTo = async (locator, key = 'Tab') => {
    for (let presses = 0; presses < 100; presses++) {
      await page.keyboard.press(key);
      if (await locator.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`${key} never reaches ${locator}`);
  };
  await tabTo(field(page, 'Text'));
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('red scarf');
  await expect.poll(() => lastTerms(page)).toEqual(['red', 'scarf']);

  await tabTo(page.locator('.token-row .token').first());
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expectText(page.locator('.token-attributes')).toMatch(/start_offset\s+4/);

  await tabTo(tab(page, 'Lint'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => tab(page, 'Lint').getAttribute('aria-current')).toBe('page');
});
