import { describe, expect, test } from 'vitest';
import { button, copy, expectText, field, pasteSettings, showView, usePlayground } from '../support/browser.ts';

const playground = usePlayground();

const verdict = (page) => expectText(page.locator('.verdict h2'));
const withFilters = (...filter) => ({
  settings: { analysis: { analyzer: { names: { tokenizer: 'standard', filter } } } },
  mappings: { properties: { name: { type: 'text', analyzer: 'names' } } },
});

describe('Match', () => {
  test('marks the stage where text and query part, until the analyzers agree', async () => {
    const page = await playground.open({ view: 'Match' });
    await verdict(page).toBe('It does not match');
    await expectText(page.locator('.stage.marked')).toMatch(/stem/);

    await field(page, 'Search analyzer').fill('');
    await verdict(page).toBe('It matches');
    expect(await page.locator('.stage.marked').count()).toBe(0);
  });

  test('a phrase on a field of pasted settings matches once it has slop', async () => {
    const page = await playground.open({ view: 'Match' });
    await pasteSettings(page, withFilters('lowercase'));
    await field(page, 'Field').fill('name');
    await field(page, 'Query').fill('shoes wet');
    await verdict(page).toBe('It matches');
    await field(page, 'Query type').selectOption('match_phrase');
    await verdict(page).toBe('It does not match');
    await field(page, 'Slop').fill('1');
    await verdict(page).toBe('It matches');
    expect(await copy(page, 'Copy as curl')).toMatch(/_analyze\/match.*"field": "name".*"slop": 1/s);
  });

  test('an error takes the place of the verdict', async () => {
    const page = await playground.open({ view: 'Match', refusals: [400] });
    await verdict(page).toBe('It does not match');
    await field(page, 'Analyzer').fill('englsh');
    await expectText(page.getByRole('alert')).toContain('englsh');
    expect(await page.locator('.verdict').count()).toBe(0);
  });

  test.each([
    [1280, true],
    [375, false],
  ])('at a width of %i, the sides stand in one row: %s', async (width, inOneRow) => {
    const page = await playground.open({ view: 'Match', viewport: { width, height: 800 } });
    const top = async (at) => (await page.locator('.outcome .card').nth(at).boundingBox()).y;
    expect((await top(0)) === (await top(1))).toBe(inOneRow);
  });
});

describe('Diff', () => {
  test('counts the texts that a chain changes, and marks their tokens', async () => {
    const page = await playground.open({ view: 'Diff' });
    await button(page, 'Write a chain').last().click();
    await field(page, 'Texts, one a line').fill('Warm Crêpes\n\nplain toast\njam');
    await expect.poll(() => page.locator('.counts dd').allTextContents()).toEqual(['3', '1', '2']);
    await verdict(page).toBe('A reindex is needed');
    expect(await page.locator('.token.changed bdi').allTextContents()).toEqual(['crepes']);

    await field(page, 'Texts, one a line').fill('plain toast');
    await verdict(page).toBe('These texts need no reindex');
  });

  test('a chain that is not JSON is reported beside it, and the name comes back', async () => {
    const page = await playground.open({ view: 'Diff' });
    await button(page, 'Write a chain').last().click();
    await field(page, 'Chain, as in an _analyze request').fill('{"tokenizer": ');
    await expectText(page.getByRole('alert')).toContain('not valid JSON');
    await button(page, 'Name an analyzer').click();
    expect(await field(page, 'Analyzer').last().inputValue()).toBe('english');
    await verdict(page).toBe('A reindex is needed');
  });
});

describe('Lint', () => {
  test('lists the problems of its example, which no other view sees', async () => {
    const page = await playground.open({ view: 'Lint' });
    await verdict(page).toMatch(/^1 error, /);
    await expectText(page.locator('.problem').first()).toMatch(/garden.*line 2/s);
    await showView(page, 'Match');
    await expect.poll(() => field(page, 'Settings and mappings').inputValue()).toBe('');
  });

  test('settings that are cleared stay cleared', async () => {
    const page = await playground.open({ view: 'Lint' });
    await pasteSettings(page, '');
    await expectText(page.locator('.outcome')).toBe('Paste index settings to check them.');
    expect(await field(page, 'Settings and mappings').inputValue()).toBe('');
  });

  test('names an error, gives the all-clear once it is mended, and keeps what was pasted', async () => {
    const page = await playground.open({ view: 'Lint' });
    await pasteSettings(page, withFilters('lowercas'));
    await expectText(page.locator('.problem', { has: page.locator('.badge.error') })).toContain('lowercas');
    await pasteSettings(page, withFilters('lowercase'));
    await verdict(page).toBe('All clear');
    await showView(page, 'Match');
    await expect.poll(() => field(page, 'Settings and mappings').inputValue()).toContain('"names"');
  });
});
