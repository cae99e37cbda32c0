import { expect, test } from 'vitest';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../../support/engine.ts';
import { expectRefusals, expectTerms } from '../../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'keyword', filter: [{ type: 'icu_collation', ...options }] });

async function keysOf(options, text, context) {
  return (await runRequest({ ...chain(options), text }, context)).tokens.map(({ token }) => token);
}

// Keys as the reference gives them.
expectTerms([
  ['encodes the empty text', { ...chain({}), text: '' }, ['\u0080\u4000\u0001']],
  ['encodes three levels', { ...chain({}), text: 'Žal' }, ['\u2e95\u5040\u28b2\u0060\u0ee0\u1c00\u0001']],
  [
    'compresses primaries and reorders them',
    { ...chain({ language: 'ru' }), text: 'да no' },
    ['\u140d\u0180\u6088\u5470\u0848\u0424\u0000\u0000'],
  ],
  [
    'encodes the case level',
    { ...chain({ caseLevel: true, caseFirst: 'upper' }), text: 'aBc' },
    ['\u1596\u4bc0\u20e0\u1313\u000e\u1770\u0a00\u0001'],
  ],
  [
    'encodes case on the tertiary level',
    { ...chain({ caseFirst: 'upper' }), text: 'aBⓒ' },
    ['\u1596\u4bc0\u20e0\u1851\u66c8\u0000\u0000'],
  ],
  [
    'encodes shifted elements',
    { ...chain({ alternate: 'shifted', strength: 'quaternary' }), text: 'a-b' },
    ['\u1596\u4041\u4020\u6011\u6028\u3870\u0000\u0000'],
  ],
  [
    'encodes large numbers',
    { ...chain({ numeric: true }), text: '123456700' },
    ['\u0842\u434e\u220c\u5900\u0830\u0418\u0000\u0000'],
  ],
  [
    'encodes the identical level',
    { ...chain({ strength: 'identical' }), text: 'é字😀' },
    ['\u19fd\u1fb1\u41a8\u4890\u0a2c\u2018\u0210\u0101\u4b6a\u2ebf\u0b82\u5fd8\u51d8\u0000\u0000'],
  ],
  [
    'reads a length mark by its prefix',
    { ...chain({ language: 'ja' }), text: 'キー' },
    ['\u2f8a\u0200\u20c0\u1050\u1000\u0001'],
  ],
]);

// Words with `<` or `=` between them.
test.each([
  ['letters before accents before case', {}, 'role < Role < rôle < roles'],
  ['scripts, and unassigned code points last', {}, '_ < $ < 7 < z < ω < я < 한 < 字 < \u0378'],
  ['a tailored letter', { language: 'sv' }, 'zon < år < ägg < öl'],
  ['a contraction', { language: 'cs' }, 'cukr < hora < chleba < ironie'],
  ['an expansion', { language: 'de', country: 'DE', variant: '@collation=phonebook' }, 'Goebel < Göbel < Goethe'],
  ['no variant without a country', { language: 'de', variant: '@collation=phonebook' }, 'Goethe < Göhl'],
  ['a language tag', { language: 'de-u-co-phonebk-kn' }, 'Öl9 < Öl10 < Ofen'],
  ['the root for an unknown language', { language: 'constructor' }, 'år < zon'],
  ['backwards accents', { language: 'fr', country: 'CA' }, 'peche < pêche < peché < pêché'],
  ['reordered scripts', { language: 'ru' }, '7 < я < a'],
  ['a default type', { language: 'zh' }, '安 < 人 < 一'],
  ['the default type of a region', { language: 'zh', country: 'TW' }, '一 < 人 < 安'],
  ["a locale's own settings", { language: 'da' }, 'Hus < hus'],
  ['an option over those', { language: 'da', case_first: 'lower' }, 'hus < Hus'],
  ['a contraction across a mark', { strength: 'primary' }, 'ик < й = и\u0323\u0306'],
  ['no contraction across a mark that blocks', { strength: 'primary' }, 'и = и\u0301\u0306 < й'],
  ['syllables as their jamo', {}, '가 < 각 = \u1100\u1161\u11a8 < 나'],
  ['marks in any order', { decomposition: 'canonical' }, 'o\u0301\u0323 = o\u0323\u0301 = ó\u0323'],
  ['case without accents', { strength: 'primary', case_level: true }, 'ile = île < Ile'],
  ['numbers', { numeric: true }, 'v9 = v009 = v٩ < v74 < v10234 < v1042490 < v99999999999999999999'],
  ['shifted punctuation', { alternate: 'shifted' }, 'coop = co-op = co op < cope'],
  ['a variable top', { alternate: 'shifted', variable_top: ' ' }, 'co-op < coop = co op'],
  ['kana on the fourth level', { language: 'ja', strength: 'quaternary' }, 'ねこ < ネコ'],
  ['code points on the last', { strength: 'identical' }, 'ab < a\u00adb'],
  ['inline rules, in place of the language', { rules: '&t < b', language: 'sv' }, 'år < tea < bee'],
])('orders by %s', async (_, options, order) => {
  const words = order.split(/ [<=] /);
  const keys = await keysOf(options, words);
  const relation = (at) => (keys[at - 1] === keys[at] ? '=' : keys[at - 1] < keys[at] ? '<' : '>');
  expect(words.map((word, at) => (at === 0 ? word : `${relation(at)} ${word}`)).join(' ')).toBe(order);
});

test('reads rules from a file', async () => {
  const files = { 'order.txt': '# b comes late\n&t < b\n' };
  expect(await keysOf({ rules: 'order.txt' }, 'bee', { files })).toEqual(await keysOf({ rules: '&t < b' }, 'bee'));
});

test('reads only the root and one locale when cold', async () => {
  const packs = packReader(createChunkCache());
  await keysOf({ language: 'sv' }, 'smörgås', { packs });
  expect(packs.reads).toBe(3);
  expect(packs.rounds).toBeLessThanOrEqual(3);
});

test('stays within the budget on a long run of marks that start contractions', async () => {
  const [key] = await keysOf({}, '\u0f71'.repeat(100_000));
  expect(key.length).toBeGreaterThan(50_000);
});

expectRefusals([
  ['refuses an unknown strength', chain({ strength: 'loud' }), '[strength] cannot be [loud]'],
  ['refuses a letter as the variable top', chain({ variableTop: 'k' }), '[variable_top] must be one space'],
  ['refuses a bad keyword', chain({ language: 'en@colNumeric=maybe' }), '[colnumeric] cannot be [maybe]'],
  ['refuses an unknown script', chain({ language: 'en-u-kr-abcd' }), 'cannot reorder [abcd]'],
  ['refuses a missing file of rules', chain({ rules: 'absent.txt' }), 'absent.txt'],
]);
