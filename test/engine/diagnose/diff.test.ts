import { expect, test } from 'vitest';
import { diff, diffSides } from '../../../engine/diagnose/diff.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const run = (body) => diff(body, emptyWorkspace());
const split = (...filter) => ({ tokenizer: 'whitespace', filter });
const synonyms = (rule, options) => split({ type: 'synonym', synonyms: [rule], ...options });

test('lists the texts that change, with both sides and counts', async () => {
  const token = { start_offset: 0, end_offset: 6, type: '<ALPHANUM>', position: 0 };
  expect(await run({ left: 'standard', right: 'english', texts: ['reed', 'Herons', ''] })).toEqual({
    changed: [{ text: 'Herons', left: [{ token: 'herons', ...token }], right: [{ token: 'heron', ...token }] }],
    total: 3,
    changed_count: 1,
    unchanged_count: 2,
    needs_reindex: true,
    reason: expect.stringContaining('terms differ for 1 of 3'),
  });
});

test.each([
  ['nothing', 'whitespace', split(), 'ash elm', false, 'same tokens'],
  ['types', 'simple', 'standard', 'ash elm', false, 'Only token types'],
  ['the order in a position', synonyms('a => b, c'), synonyms('a => c, b'), 'a', false, 'order within'],
  ['offsets', { tokenizer: 'keyword', filter: ['trim'] }, split(), ' ash', false, 'Offsets differ'],
  ['positions', split('stop'), { tokenizer: { type: 'pattern', pattern: ' of ' } }, 'ash of elm', true, 'positions'],
  ['the gap between values', 'whitespace', split(), ['ash', 'elm'], true, 'positions'],
  ['an updateable filter', split(), synonyms('ash, elm', { updateable: true }), 'ash', false, 'queries only'],
])('a change of %s', async (_, left, right, text, needs_reindex, reason) => {
  expect(await run({ left, right, texts: [text] })).toMatchObject({
    needs_reindex,
    reason: expect.stringContaining(reason),
  });
});

test('a side may lay its own files over those that both share', async () => {
  const { changed } = await run({
    settings: { analysis: { analyzer: { mine: { type: 'stop', stopwords_path: 'few.txt' } } } },
    files: { 'few.txt': 'ash' },
    left: 'mine',
    right: { analyzer: 'mine', files: { 'few.txt': 'ash\nelm' } },
    texts: ['ash oak', 'elm oak'],
  });
  expect(changed.map(({ text }) => text)).toEqual(['elm oak']);
});

test('sides in two workspaces read different files at one path', async () => {
  const choice = split({ type: 'stop', stopwords_path: 'few.txt' });
  const sideWith = async (words) => {
    const [workspace] = await emptyWorkspace().with({ files: { 'few.txt': words } });
    return { workspace, choice };
  };
  const { changed } = await diffSides(await sideWith('ash'), await sideWith('elm'), ['oak', 'ash elm']);
  expect(changed).toMatchObject([{ text: 'ash elm', left: [{ token: 'elm' }], right: [{ token: 'ash' }] }]);
});

test.each([
  [{ left: undefined }, '[left] must be'],
  [{ right: 'englsh' }, '[right]: there is no analyzer named [englsh]'],
  [{ right: { text: 'a' } }, '[right]: unknown field [text]'],
  [{ texts: [] }, '[texts] must'],
  [{ texts: [{}] }, '[texts] must'],
  [{ texts: Array(10_001).fill('') }, 'at most 10000 texts'],
  [{ texts: Array(21).fill('A '.repeat(5000)) }, 'at most 200000 tokens'],
])('refusal %#', (body, reason) =>
  expect(run({ left: 'simple', right: 'whitespace', texts: ['a'], ...body })).rejects.toThrow(reason),
);
