import { expect, test } from 'vitest';
import { readRuleFile } from '../../../engine/component/rules.ts';
import { checkRuleFile, eachLine, splitLines, withLineAs } from '../../../engine/text/rule-file.ts';

const read = async (bytes, charset?) =>
  (await readRuleFile({ readFile: async () => ({ bytes, charset }) }, 'trees.txt')).map(({ text }) => text);

const utf16le = (text) => Buffer.from(text, 'utf16le');
const CLEAN = 'érable\n桜\n# => hash\n';

test.each([
  ['UTF-8', Buffer.from(CLEAN)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16LE', utf16le(`\uFEFF${CLEAN}`)],
  ['UTF-16BE', utf16le(`\uFEFF${CLEAN}`).swap16()],
  ['UTF-16LE with no mark', utf16le(CLEAN)],
  ['UTF-16BE with no mark', utf16le(CLEAN).swap16()],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['blank lines, padding and comments', Buffer.from('# trees\n\n\t érable \n\u3000\n  # more\n桜\n# => hash')],
])('%s gives the same rules', async (_, bytes) => {
  expect(await read(bytes)).toEqual(['érable', '桜', '# => hash']);
});

test('a named charset is read, but a byte-order mark overrules it', async () => {
  expect(await read(Buffer.from([0x8d, 0xf7]), 'shift_jis')).toEqual(['桜']);
  expect(await read(Buffer.from('\uFEFF桜'), 'shift_jis')).toEqual(['桜']);
});

test.each([
  [Buffer.from('oak\r\nash\r\nérable', 'latin1'), undefined, /\[trees.txt\] is not valid utf-8 at line 3.*charset/],
  [Buffer.from('oak\n桜').subarray(0, -1), undefined, /line 2/],
  [Buffer.from(`${'oak\n'.repeat(50)}a\0`), undefined, /NUL at line 51/],
  [Buffer.from(`${'oak\r\n'.repeat(9000)}é\nash`, 'latin1'), undefined, /not valid utf-8 at line 9001;/],
  [Buffer.from(`${'桜\n'.repeat(9000)}\0`), undefined, /NUL at line 9001,/],
  [utf16le(`\uFEFF${'🌳\r'.repeat(9000)}\uDC00\r`), undefined, /not valid utf-16le at line 9001;/],
  [Buffer.from('oak'), 'runic', /unknown charset \[runic\]/],
])('refuses what it cannot read, case %#', async (bytes, charset, reason) => {
  await expect(read(bytes, charset)).rejects.toThrow(reason);
  expect(() => checkRuleFile(bytes, 'trees.txt', charset)).toThrow(reason);
});

test.each([
  [Buffer.from('桜'.repeat(20_000)), undefined],
  [utf16le(`\uFEFF${'🌳'.repeat(20_000)}`), undefined],
  [Buffer.concat([Buffer.from('a'), Buffer.alloc(40_000, Buffer.from([0x8d, 0xf7]))]), 'shift_jis'],
])('the check accepts characters that lie across its blocks, case %#', (bytes, charset) => {
  expect(() => checkRuleFile(bytes, 'trees.txt', charset)).not.toThrow();
});

test.each(['', '\n', 'a\r\n', '\n\r\r\n\nb', 'a\rb\nc\r'])('%j has the same lines one at a time', (text) => {
  expect([...eachLine(text)]).toEqual(splitLines(text));
});

test('one line is replaced, and the line ends stay', () => {
  const replaced = [1, 3, 4, 5].map((line) => withLineAs('oak\r\n\rash\nelm', line, '#'));
  expect(replaced).toEqual(['#\r\n\rash\nelm', 'oak\r\n\r#\nelm', 'oak\r\n\rash\n#', 'oak\r\n\rash\nelm']);
});

test('a file may have a million rules, and blank lines beyond that', async () => {
  const million = 'a\n\n'.repeat(1_000_000);
  expect((await read(Buffer.from(million))).length).toBe(1_000_000);
  await expect(read(Buffer.from(`${million}b`))).rejects.toThrow(/\[trees.txt\] has more than the limit of 1000000/);
});
