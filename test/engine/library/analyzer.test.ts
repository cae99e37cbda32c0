import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as inNode from '../../../cli/library.ts';
import * as portable from '../../../engine/index.ts';
import { temporaryDirectory } from '../../support/server.ts';

const { AnalysisError, createAnalyzer } = inNode;
const termsOf = async (options, text) =>
  (await (await createAnalyzer(options)).analyze(text)).map(({ token }) => token);
const stopping = (path) => ({ tokenizer: 'whitespace', filter: [{ type: 'stop', stopwords_path: path }] });

test('both entries export the same few names', () => {
  expect(Object.keys(portable).sort()).toEqual(['AnalysisError', 'createAnalyzer', 'httpChunks', 'packFileName']);
  expect(Object.keys(inNode).sort()).toEqual(Object.keys(portable).sort());
});

test('with no options it is the standard analyzer, and a list is the values of one field', async () => {
  const { analyze, warnings } = await portable.createAnalyzer();
  expect(await analyze(['Grey', 'Heron'])).toEqual([
    { token: 'grey', start_offset: 0, end_offset: 4, type: '<ALPHANUM>', position: 0 },
    { token: 'heron', start_offset: 5, end_offset: 10, type: '<ALPHANUM>', position: 1 },
  ]);
  expect([await analyze(''), await analyze([]), warnings]).toEqual([[], [], []]);
});

test.each([
  [{ analyzer: 'english', tokenizer: undefined }, 'The herons', ['heron']],
  [{ analyzer: 'kuromoji' }, '東京で食べました', ['東京', '食べる']],
  [{ char_filter: 'html_strip', tokenizer: 'letter', filter: 'uppercase' }, '<b>a</b> b', ['A', 'B']],
  [{ normalizer: 'lowercase' }, 'A B', ['a b']],
  [{ field: 'id', mappings: { properties: { id: { type: 'keyword' } } } }, 'A B', ['A B']],
  [{ settings: { analysis: { analyzer: { default: { type: 'whitespace' } } } } }, 'A B', ['A', 'B']],
])('%j analyzes %j', async (options, text, terms) => {
  expect(await termsOf(options, text)).toEqual(terms);
});

test('explain shows each stage', async () => {
  const analyzer = await createAnalyzer({ tokenizer: 'keyword', filter: ['lowercase'] });
  expect(await analyzer.explain('Fen')).toMatchObject({
    tokenizer: { name: 'keyword', tokens: [{ token: 'Fen' }] },
    tokenfilters: [{ name: 'lowercase', tokens: [{ token: 'fen' }] }],
  });
});

test('old spellings work, with one warning each', async () => {
  const analyzer = await createAnalyzer({ tokenizer: 'keyword', filters: ['edgeNGram', 'edgeNGram'] });
  expect(await analyzer.analyze('fen')).toMatchObject([{ token: 'f' }]);
  expect(analyzer.warnings).toEqual([expect.stringContaining('[filters]'), expect.stringContaining('[edgeNGram]')]);
});

test.each([
  ['text', 'été\n'],
  ['text that kept its mark', '\uFEFFété\r\n'],
  ['a Buffer', Buffer.from('été\n')],
  ['UTF-16 in an ArrayBuffer', Uint8Array.from(Buffer.from('\uFEFFété\r\n', 'utf16le')).buffer],
])('a file may be %s', async (_, content) => {
  expect(await termsOf({ ...stopping('a/stop.txt'), files: { './a/stop.txt': content } }, 'été dur')).toEqual(['dur']);
});

test('files lie over the config folder, also within one Hunspell folder', async () => {
  const configDir = temporaryDirectory();
  mkdirSync(join(configDir, 'hunspell', 'xx'), { recursive: true });
  writeFileSync(join(configDir, 'hunspell', 'xx', 'xx.aff'), 'SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n');
  writeFileSync(join(configDir, 'hunspell', 'xx', 'xx.dic'), '1\nfen/S\n');
  const options = { tokenizer: 'whitespace', filter: [{ type: 'hunspell', locale: 'xx' }], configDir };
  expect(await termsOf(options, 'fens bogs')).toEqual(['fen', 'bogs']);
  const files = { 'hunspell/xx/xx.dic': '1\nbog/S\n' };
  expect(await termsOf({ ...options, files }, 'fens bogs')).toEqual(['fens', 'bog']);
});

test('each call has a budget of its own, and a refusal spoils nothing', async () => {
  const { analyze } = await createAnalyzer({ tokenizer: 'keyword' });
  const text = 'a'.repeat(30_000_000);
  await expect(analyze([text, text, text])).rejects.toThrow('work limit');
  for (let i = 0; i < 3; i++) expect((await analyze(text)).length).toBe(1);
});

test('the number of tokens is limited only where the settings say so', async () => {
  expect((await termsOf({}, 'a '.repeat(20_000))).length).toBe(20_000);
  await expect(termsOf({ settings: { 'analyze.max_token_count': 2 } }, 'a b c')).rejects.toThrow('more than 2 tokens');
});

test('without a ChunkSource a dictionary is refused, even one that is in memory', async () => {
  await termsOf({ analyzer: 'kuromoji' }, '猫');
  const attempt = portable.createAnalyzer({ analyzer: 'kuromoji' }).then(({ analyze }) => analyze('猫'));
  await expect(attempt).rejects.toThrow(/needs the pack .*give createAnalyzer a ChunkSource/);
});

test.each([
  ['english', 'must be an object'],
  [null, 'must be an object'],
  [{ analyser: 'english' }, 'did you mean [analyzer]?'],
  [{ analyzer: 'englsh' }, 'did you mean [english]?'],
  [{ text: 'a' }, 'pass it to analyze(text)'],
  [{ field: 'a' }, '[field] needs [mappings]'],
  [{ settings: 'a' }, '[settings] must be an object'],
  [{ chunks: '/packs' }, '[chunks] must be a ChunkSource'],
  [{ chunks: null }, '[chunks] must be a ChunkSource'],
  [{ files: new Map() }, '[files] must be a plain object'],
  [{ files: { a: 1 } }, 'the file [a] in [files] must be'],
  [{ files: { '../a': '' } }, 'not a path inside the config folder'],
  [stopping('stop.txt'), 'there is no file [stop.txt] in [files]'],
  [{ configDir: 1 }, '[configDir] must be a path'],
  [{ configDir: join(import.meta.dirname, 'absent') }, 'cannot read the config folder'],
])('bad options %# are refused', async (options, reason) => {
  const error = await createAnalyzer(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AnalysisError);
  expect(error.message).toContain(reason);
});

test.each([[undefined], [7], [['a', null]], [new Array(1)]])('the text %j is refused', async (text) => {
  await expect(termsOf({}, text)).rejects.toThrow('must be a string or a list of strings');
});
