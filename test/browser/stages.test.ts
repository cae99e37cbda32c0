import { expect, test } from 'vitest';
import { button, expectText, field, lastTerms, usePlayground } from '../support/browser.ts';

const playground = usePlayground();

const marked = (page, change) => page.locator(`.token-row .token.${change} bdi`).allTextContents();

async function addFilter(page, name) {
  await field(page, 'Add a token filter').fill(name);
  await page.keyboard.press('Enter');
}

test('changes are marked, and a token lights its span from before the char filters', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('<p>the 🦊 Den</p>');
  await expect.poll(() => lastTerms(page)).toEqual(['🦊', 'den']);
  expect(await marked(page, 'changed')).toEqual(['den']);
  expect(await marked(page, 'removed')).toEqual(['the']);
  await page.locator('.token-row .token.changed').hover();
  await expectText(page.locator('.source-text mark')).toBe('Den');
});

test('stages are moved by keyboard, switched off and removed', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('The Owl');
  await expect.poll(() => lastTerms(page)).toEqual(['owl']);
  await button(page, 'Move stop up').press('Enter');
  await page.keyboard.press('Enter');
  await expect.poll(() => lastTerms(page)).toEqual(['the', 'owl']);
  await field(page, 'Use lowercase').uncheck();
  await button(page, 'Remove kstem').click();
  await expect.poll(() => lastTerms(page)).toEqual(['The', 'Owl']);
});

test('a form sets options, and a bad one is reported without being lost', async () => {
  const page = await playground.open({ refusals: [400] });
  await field(page, 'Text').fill('ox heron');
  await addFilter(page, 'length');
  await button(page, 'length').click();
  await field(page, 'min').fill('three');
  await expectText(page.getByRole('alert')).toContain('[min]');
  expect(await field(page, 'min').inputValue()).toBe('three');
  await field(page, 'min').fill('3');
  await expect.poll(() => lastTerms(page)).toEqual(['heron']);
});

test('the graph shows gaps, and no label of a synonym covers another', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('the ufo');
  await expectText(page.locator('.token-row')).toContain('ufo');
  await expect.poll(() => page.locator('.token-graph .gap').count()).toBe(1);

  await field(page, 'Text').fill('ufo');
  await addFilter(page, 'synonym_graph');
  await field(page, 'synonyms').fill('ufo, flying saucer, strange bright light, spaceship');
  await expect.poll(() => marked(page, 'new')).toContain('spaceship');
  const boxes = await Promise.all((await page.locator('.token-graph rect').all()).map((label) => label.boundingBox()));
  const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
  expect(boxes).toHaveLength(7);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && !apart(a, b) && !apart(b, a)))).toEqual([]);
});

test('right-to-left tokens run from the right', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('ספר חדש');
  await expect.poll(() => lastTerms(page)).toEqual(['ספר', 'חדש']);
  const [first, second] = await Promise.all(
    [0, 1].map((at) => page.locator('.token-row .token').nth(at).boundingBox()),
  );
  expect(first.x).toBeGreaterThan(second.x);
});

test('a long text is drawn a page at a time', async () => {
  const page = await playground.open();
  await field(page, 'Text').fill('owl '.repeat(3000));
  await expectText(page.locator('.analyze-result h2')).toBe('3000 tokens');
  expect(await lastTerms(page)).toHaveLength(120);
  await button(page, 'Show more (2880 left)').last().click();
  await expect.poll(() => lastTerms(page)).toHaveLength(600);
});
