import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../../engine/budget.ts';
import { AnalysisError } from '../../../../engine/errors.ts';
import {
  parseUnicodeSet,
  propertySet,
  readUnicodeSet,
  startsUnicodeSet,
  unescapeIcu,
} from '../../../../engine/icu/unicode-set/index.ts';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { contains, setOf } from '../../../../engine/text/code-point-set.ts';
import { packReader } from '../../../support/engine.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const withRun = async (work, packs = packReader()) => packs.run(() => work({ packs, budget: new Budget() }));
const parse = (pattern, packs?) => withRun((run) => parseUnicodeSet(pattern, run), packs);
const setFrom = (characters, strings = []) => ({
  codePoints: setOf([...characters].map((character) => character.codePointAt(0))),
  strings,
});

test.each([
  ['[]', ''],
  [' [ a - c x ] ', 'abcx'],
  ['[-a-]', '-a'],
  ['[[a-f]-[b-d]x]', 'aefx'],
  ['[[a-c][x]&[b-z]]', 'bcx'],
  ['[^[^a{bc}]]', 'a'],
  ['[{ll}{c h}{x}{}]', 'x', ['', 'ch', 'll']],
  ['[{ax}-{by}]', '', ['ax', 'ay', 'bx', 'by']],
  ['[[{ab}{cd}]-[{ab}]]', '', ['cd']],
  ['[a$]', 'a\uffff'],
  ['[$a]', '$a'],
  [String.raw`[\u0041\x42\103\x{1F600}\ud83d\ude01\n\ \]]`, 'ABC😀😁\n ]'],
  [String.raw`[\N{ digit  one }\N{<control-0009>}]`, '1\t'],
  ['[[:^Lu:]&[A-Ca]]', 'a'],
])('%s has its members', async (pattern, characters, strings) => {
  expect(await parse(pattern)).toEqual(setFrom(characters, strings));
});

test.each([
  ['[:L:]', 'é', '1'],
  [String.raw`\P{ general category = Lowercase-Letter }`, 'É', 'é'],
  ['[:Grek:]', 'λ', 'l'],
  ['[:scx=Hira:]', 'ー', 'ア'],
  ['[:Block=Basic Latin:]', '~', 'é'],
  ['[:lb=SA:]', 'ก', 'a'],
  ['[:WB=MidLetter:]', ':', ','],
  ['[:SB=STerm:]', '!', '.'],
  ['[:GCB=XX:]', 'a', '\n'],
  ['[:ccc=230:]', '\u0301', '\u0323'],
  ['[:ccc=Below:]', '\u0323', '\u0301'],
  ['[:Age=3.2:]', '€', '₹'],
  ['[:nv=0.5:]', '½', '¼'],
  ['[:Emoji=No:]', 'a', '😀'],
  ['[:Dash:]', '–', '_'],
  ['[:Assigned:]', 'a', '\u0378'],
])('%s has %s and lacks %s', async (pattern, member, other) => {
  const { codePoints } = await parse(pattern);
  expect([member, other].map((text) => contains(codePoints, text.codePointAt(0)))).toEqual([true, false]);
});

test('an emoji property has its sequences', async () => {
  expect((await parse('[:RGI_Emoji:]')).strings).toContain('🇳🇴');
});

test.each([
  ['a-z', /must start with/],
  ['[a', /lacks a closing \]/],
  ['[{a]', /lacks a closing \}/],
  ['[a]b', /text follows/],
  ['[a-a]', /lower character/],
  ['[a-c-[b]]', /- must stand/],
  ['[a&[b]]', /& must stand/],
  ['[a^]', /must come first/],
  [String.raw`[\u12]`, /malformed escape/],
  ['[:Latim:]', /did you mean \[Latin\]/],
  ['[:Script:]', /needs a value/],
  ['[:ccc=256:]', /has no value/],
  [String.raw`\N{DIGIT TEN THOUSAND}`, /no character is named/],
])('%s is refused', async (pattern, reason) => {
  await expect(parse(pattern)).rejects.toThrow(reason);
});

test.each([
  ['nesting', '['.repeat(100_000)],
  ['a range of strings', '[{aaaaaa}-{zzzzzz}]'],
  ['repeated properties', `[${'[:L:]'.repeat(200_000)}]`],
])('%s has a limit', async (_, pattern) => {
  await expect(parse(pattern)).rejects.toMatchObject({ type: 'limit_exceeded_exception' });
});

test('a set in a rule file takes variables, and tells where it ends', async () => {
  const variables = new Map([
    ['vowel', setFrom('ae')],
    ['last', 'd'],
    ['both', [setFrom('x'), 'y']],
  ]);
  const read = (source) => withRun((run) => readUnicodeSet(source, 2, run, (name) => variables.get(name)));
  expect(await read('> [[a-$last]-$vowel $both] ;')).toEqual({ set: setFrom('bcdxy'), end: 26 });
  await expect(read('> [$other]')).rejects.toThrow(/\$other\] is not defined/);
  await expect(read('> [$.]')).rejects.toThrow(/must start a variable/);
});

test('the pieces that rule parsers use', async () => {
  expect(['[a]', '\\p{L}', '\\n{L}', '['].map((text) => startsUnicodeSet(text, 0))).toEqual([true, true, false, false]);
  expect(unescapeIcu('a\\u00e9b', 1)).toEqual({ codePoint: 0xe9, end: 7 });
  expect(await withRun((run) => propertySet('Join_Control', undefined, run))).toEqual([0x200c, 0x200e]);
});

test('any number of properties take one chunk besides the index', async () => {
  const packs = packReader(createChunkCache());
  await parse('[[:L:][:lb=SA:][:Age=6:][:Dash:]]', packs);
  expect(packs.reads).toBe(2);
});

test('any text gives a well-formed set or a refusal', async () => {
  const syntax = fc.constantFrom(...'[]^-&{}$\\:= az😀', '\ud83d', '[:L:]', '\\p{', '\\N{', '\\x{', 'ccc', '[b-y]');
  const text = fc.oneof(fc.string({ unit: syntax }), fc.string({ unit: 'binary' }));
  const property = fc.asyncProperty(text, fc.boolean(), async (inner, isWrapped) => {
    const result = await parse(isWrapped ? `[${inner}]` : inner).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(AnalysisError);
    else
      expect(result.codePoints.every((boundary, i, all) => all.length % 2 === 0 && boundary > (all[i - 1] ?? -1))).toBe(
        true,
      );
  });
  await fc.assert(property, fuzzRuns(35, 2000));
});
