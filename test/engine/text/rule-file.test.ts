import { expect, test } from 'vitest';
import { readRuleFile } from '../../../engine/component/rules.ts';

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
  [Buffer.from('oak'), 'runic', /unknown charset \[runic\]/],
])('refuses what it cannot read, case %#', async (bytes, charset, reason) => {
  await expect(read(bytes, charset)).rejects.toThrow(reason);
});
