import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { userProject } from '../../support/user-project.ts';

const ROOT = join(import.meta.dirname, '..', '..', '..');
const page = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8');
/** A script is followed by what it prints, or is a copy of a file that other tests run. */
const scripts = [...page.matchAll(/^```js\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?/gms)];

const project = userProject();
afterAll(project.remove);
mkdirSync(join(project.folder, 'config', 'analysis'), { recursive: true });
writeFileSync(join(project.folder, 'config', 'analysis', 'stop.txt'), 'the\n');

const printing = scripts.filter(([, , output]) => output !== undefined);

test.each(printing.map(([, code, output], i) => [i + 1, code, output]))(
  'script %i prints what the page shows',
  async (number, code, output) => {
    writeFileSync(join(project.folder, `${number}.js`), code);
    expect((await project.run([process.execPath, `${number}.js`])).stdout).toBe(output);
  },
);

test('the one other script is the example of a Worker', () => {
  expect(printing.length).toBeGreaterThan(0);
  const others = scripts.filter(([, , output]) => output === undefined).map(([, code]) => code);
  expect(others).toEqual([readFileSync(join(ROOT, 'examples', 'worker', 'index.js'), 'utf8')]);
});
