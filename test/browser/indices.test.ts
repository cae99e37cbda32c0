import { expect, test } from 'vitest';
import { button, expectText, field, lastTerms, pasteSettings, showView, usePlayground } from '../support/browser.ts';
import { send, termsOf } from '../support/server.ts';

const playground = usePlayground();
const withFilters = (...filter) => ({
  settings: { analysis: { analyzer: { mine: { tokenizer: 'standard', filter } } } },
});
const storedTerms = async (index) =>
  termsOf(await send(playground.url, 'POST', `/${index}/_analyze`, { body: { analyzer: 'mine', text: 'Red Scarf' } }));

test('pasted settings are saved as an index', async () => {
  const page = await playground.open({ view: 'Indices' });
  await pasteSettings(page, withFilters('uppercase'));
  await field(page, 'Index name').fill('saved');
  await button(page, 'Create index').click();
  await expectText(page.getByRole('status')).toContain('Created saved');
  expect(await storedTerms('saved')).toEqual(['RED', 'SCARF']);
});

test('a stored index is loaded, used in another view, and updated', async () => {
  await send(playground.url, 'PUT', '/loaded', { body: withFilters('reverse') });
  const page = await playground.open({ view: 'Indices' });
  await button(page, 'Load loaded').click();
  await expectText(page.getByRole('status')).toContain('Loaded loaded');

  await showView(page, 'Analyze');
  await field(page, 'Analyzer').selectOption('mine');
  await field(page, 'Text').fill('Red Scarf');
  await expect.poll(() => lastTerms(page)).toEqual(['deR', 'fracS']);

  await showView(page, 'Indices');
  await pasteSettings(page, withFilters('lowercase'));
  await field(page, 'Index name').fill('loaded');
  await button(page, 'Update index').click();
  await expectText(page.getByRole('status')).toContain('Updated loaded');
  expect(await storedTerms('loaded')).toEqual(['red', 'scarf']);
});
