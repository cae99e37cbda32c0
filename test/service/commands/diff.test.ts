import { expect, test } from 'vitest';
import { Progress } from '../../../cli/commands/diff/progress.ts';
import { folderWith, runIn } from '../../support/command-folder.ts';

const STEMMING = 'diff --left-analyzer standard --right-analyzer english';

test('each side reads its own config folder', async () => {
  const folder = folderWith({
    'index.json': { settings: { analysis: { analyzer: { trees: { type: 'stop', stopwords_path: 'few.txt' } } } } },
    'live/few.txt': 'ash',
    'next/few.txt': 'elm',
    'corpus.txt': Buffer.from('\ufeffoak\r\n\r\nAsh Elm\r\n', 'utf16le'),
  });
  const line = 'diff -s index.json --left-config-dir live --right-config-dir next --exit-code corpus.txt';
  const { status, out, errors } = await runIn(folder, line);
  expect(out).toContain(
    'corpus.txt:3: Ash Elm\n  - [elm]\n  + [ash]\n\nChanged: 1 of 2 texts (50.0%).\nReindex: needed',
  );
  expect([status, errors]).toEqual([1, '']);
});

test('a piped corpus may pass the limits of one request', async () => {
  const input = `${'reed\r\n'.repeat(25_000)}${'herons\r\n'.repeat(5000)}`;
  const { status, out, errors } = await runIn(folderWith({}), `${STEMMING} --json --examples 2`, { input });
  expect(JSON.parse(out)).toMatchObject({
    total: 30_000,
    changed_count: 5000,
    unchanged_count: 25_000,
    needs_reindex: true,
    changed: [{ line: 25_001, left: [{ token: 'herons' }], right: [{ token: 'heron' }] }, { line: 25_002 }],
  });
  expect([status, errors]).toEqual([0, '']);
});

test('a text over a limit is named, and the others are compared', async () => {
  const input = `reed\n${'x '.repeat(10_001)}\nherons`;
  const { status, out } = await runIn(folderWith({}), `${STEMMING} --json`, { input });
  expect(JSON.parse(out)).toMatchObject({ total: 3, changed: [{ line: 3 }], skipped: [{ line: 2 }] });
  expect(status).toBe(1);
});

test.each([
  ['diff --left-analyzer standard --right-analyzer englsh latin.txt', '[right]: there is no analyzer named [englsh]'],
  [`${STEMMING} latin.txt`, 'file [latin.txt] is not valid utf-8'],
  ['diff --left two.json latin.txt', 'has the analyzers [a, b]'],
])('%s is refused', async (line, message) => {
  const folder = folderWith({
    'latin.txt': Buffer.from('crème', 'latin1'),
    'two.json': { settings: { analysis: { analyzer: { a: { type: 'simple' }, b: { type: 'stop' } } } } },
  });
  expect(await runIn(folder, line)).toEqual({ status: 2, out: '', errors: expect.stringContaining(message) });
});

test('a terminal gets a bar, which is cleared at the end', () => {
  const written = [];
  const progress = new Progress({ isTTY: true, columns: 80, write: (text) => written.push(text) });
  progress.show('7 texts', 0.5);
  progress.clear();
  expect(written).toEqual([`\r\x1b[K[${'#'.repeat(15)}${'-'.repeat(15)}]  50% 7 texts`, '\r\x1b[K']);
});
