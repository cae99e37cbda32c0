import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { usePlayground } from '../support/browser.ts';
import { serveFolder } from '../support/file-server.ts';
import { userProject } from '../support/user-project.ts';

const project = userProject('browser');
const playground = usePlayground();
beforeAll(() => project.run(['sh', 'build.sh']));
afterAll(project.remove);

/** Opens the example and analyzes two texts in it. Gives what the server sent of packs. */
async function useExample(options) {
  const { url, sent } = await serveFolder(project.folder, options);
  // In a profile of its own, since the playground's may not leave its origin.
  const page = await (await playground.open()).context().browser().newPage();
  onTestFinished(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  const shown = async () => [...faults, ...(await page.locator('li, [role=alert]:not(:empty)').allTextContents())];
  await page.goto(`${url}/index.html`);
  await expect.poll(shown).toEqual(['東京', '食べる']);
  await page.getByLabel('Text').fill('猫が走った');
  await expect.poll(shown).toEqual(['猫', '走る']);
  return sent.filter(({ pathname }) => pathname.startsWith('/packs/kuromoji'));
}

test('the example reads kuromoji by ranges', async () => {
  const sent = await useExample();
  expect(new Set(sent.map(({ status }) => status))).toEqual(new Set([206]));
});

test('from a server that ignores Range, the example fetches the pack once', async () => {
  expect(await useExample({ ranges: false })).toMatchObject([{ status: 200 }]);
});
