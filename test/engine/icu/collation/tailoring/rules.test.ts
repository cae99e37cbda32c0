import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../../../engine/budget.ts';
import { sortKeys } from '../../../../../engine/icu/collation/collator.ts';
import { compileTailoring } from '../../../../../engine/icu/collation/tailoring/index.ts';
import { createChunkCache } from '../../../../../engine/packs/cache.ts';
import { packReader } from '../../../../support/engine.ts';
import { fuzzRuns } from '../../../../support/fuzz.ts';

async function withRun(work) {
  const packs = packReader();
  return packs.run(() => work({ packs, budget: new Budget() }));
}

const compile = (rules) => withRun((run) => compileTailoring(rules, run));
const keysOf = (rules, words) => withRun((run) => words.map(sortKeys(compileTailoring(rules, run), run)));

// Each order is ICU 77's.
const ORDERS = [
  ['', 'a < A < á < b'],
  ['&z < b', 'a < c < z < Z < zz < b'],
  ['&a < x &a < y', 'a < y < x < b'],
  ['&a << x <<< y = z', 'a < A < á < x < y = z < ab'],
  ['&a ; x , y', 'a < á < x < y < ab'],
  ['&a <<<< x', 'a = x < A'],
  ['[strength 4] &a <<<< x', 'a < x < A'],
  ['&[before 1]c < x', 'b < bz < x < c'],
  ['&[before 2]c << x', 'bz < x < c < xa < ca'],
  ['&[before 3]C <<< x', 'c < x < C'],
  ['&a < x &[before 1]x < y &[before 2]x << z', 'a < y < z < x < b'],
  ['&[last variable] < x', '! < x < +'],
  ['&[first regular] < x', '` < x < +'],
  ['&[last regular] < x &[top] < y', 'ω < x < y < 一'],
  ['&[last primary ignorable] << x', 'a < á < ax < ab'],
  ['&[last tertiary ignorable] = x', 'ab = axb'],
  ['&[before 3][first secondary ignorable] <<< x &[first secondary ignorable] <<< y', 'a < ax < ay < á'],
  ['&z <* dcf-hb', 'e < z < d < c < f < g < h < b'],
  ['&a =* x-z', 'a = x = y = z < b'],
  ['&l < ll', 'la < lz < ll < lla < m'],
  ['&ss = x', 'sr < ss = x < st'],
  ['&s <<< x/s', 'ss < xa < st'],
  ['&o = k|x', 'ko = kx < kp < lp < lx'],
  ["&a < '-' < \\+ < '' < 'x''y' # &a < z\n < q", "a < - < + < ' < x'y < q < b < z"],
  ['&z < \\u0062', 'b < z < u0062'],
  ['&z < ô', 'oz < z < ô = o\u0302 < ộ = o\u0323\u0302'],
  ['&z < o', 'z < o < ó < ǭ'],
  ['&z < ka', 'kb < z < ka < ká'],
  ['&z < x각', 'z < x각 = x\u1100\u1161\u11a8'],
  ['[caseFirst upper] &n < nj <<< Nj <<< NJ', 'NJ < Nj < nj'],
  ['[strength 1][caseLevel on] &a < x <<< X <<< y', 'x = y < X'],
  ['[alternate shifted]', 'ab = a-b < ac'],
  ['[alternate shifted][maxVariable space]', 'a-c < ab'],
  ['[backwards 2]', 'pêche < peché'],
  ['@', 'pêche < peché'],
  ['[numericOrdering on]', 'a9 < a10'],
  ['[normalization on]', 'q\u0301\u0323 = q\u0323\u0301'],
  ['[reorder Grek others digit]', 'ω < a < я < 1'],
  ['&z < ch [suppressContractions [c]] [optimize [a-z]]', 'ch < d'],
  ['[import es-u-co-trad] &ch < x', 'cz < ch < x < d'],
];

test.each(ORDERS)('%j orders %s', async (rules, order) => {
  const parts = order.split(' ');
  const words = parts.filter((_, i) => i % 2 === 0);
  const keys = await keysOf(rules, words);
  const sign = (i) => (keys[i - 1] < keys[i] ? '<' : keys[i - 1] === keys[i] ? '=' : '>');
  expect(words.map((word, i) => (i === 0 ? word : `${sign(i)} ${word}`)).join(' ')).toBe(order);
});

test.each(['<', '<<', '<<<'])('a long run of %s fits in one gap', async (operator) => {
  const words = Array.from({ length: 400 }, (_, i) => String.fromCodePoint(0x5000 - i));
  const keys = await keysOf(`&a ${operator}* ${words.join('')}`, ['a', ...words, 'b']);
  expect([...new Set(keys)].sort()).toEqual(keys);
});

const FAULTS = [
  ['a < b', 'expected a reset'],
  ['&a', 'must be followed by a relation'],
  ['&a < -', 'expected text'],
  ["&a < 'b", 'closing apostrophe'],
  ['&a < \\', 'backslash'],
  ['&a < \ufffe', 'fixed places'],
  ['&a <* z-b', 'ends before it starts'],
  ['&a <* é', 'starred list'],
  ['&a < b|\u0301', 'neither side'],
  ['&a < 가', 'Hangul'],
  ['&[before 2]a < b', 'must be <<'],
  ['&[before 1]\u0301 < b', 'primary weight'],
  ['&\u0301 < b', 'ignorable'],
  ['&\ue000 < b', 'private-use'],
  ['&[last regulr] < b', 'did you mean [last regular]'],
  ['&[last trailing] < b', 'nothing can follow'],
  ['&a <<<<* wxyz', 'no room for 4 quaternary'],
  [`&${'a'.repeat(32)} < b`, 'more than 31'],
  [`&a < b${'각'.repeat(9)}`, 'too many canonically equivalent'],
  [`&a < ${'b'.repeat(257)}`, 'at most 256'],
  ['[constructor 1]', 'unknown setting'],
  ['[strength 5]', 'one of [1, 2, 3, 4, I]'],
  ['[optimize [a-z', 'closing bracket'],
  ['[import]', 'one language tag'],
  ['[import de-u-co-nothing]', 'no collation'],
];

test.each(FAULTS)('%j is refused with its line', async (rules, cause) => {
  await expect(compile(`# first\n\n${rules}`)).rejects.toMatchObject({
    type: 'illegal_argument_exception',
    location: { line: 3 },
    message: expect.stringContaining(cause),
  });
});

test('a cold compilation takes at most three rounds of reads', async () => {
  const packs = packReader(createChunkCache());
  await packs.run(() => compileTailoring('[import sv] &a < b', { packs, budget: new Budget() }));
  expect(packs.rounds).toBeLessThanOrEqual(3);
});

test('a short range cannot take unbounded memory', async () => {
  await expect(compile('&a =* \u{30000}-\u{10ffff}')).rejects.toMatchObject({ type: 'limit_exceeded_exception' });
});

test('any text gives a tailoring without placeholders, or a refusal', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'abAäậ\u0301\u0323\0あー一'), minLength: 1, maxLength: 3 });
  const position = fc.constantFrom('[first variable]', '[last regular]', '[first primary ignorable]', '[top]');
  const operator = fc.constantFrom('<', '<<', '<<<', '<<<<', '=', '<*', '<b|', '<<x/');
  const chain = fc
    .tuple(
      fc.constantFrom(['&', '<'], ['&', '='], ['&[before 1]', '<'], ['&[before 2]', '<<'], ['&[before 3]', '<<<']),
      fc.oneof(text, position),
      text,
      fc.array(fc.tuple(operator, text), { maxLength: 2 }),
    )
    .map(([[reset, first], from, to, rest]) => reset + from + first + to + rest.flat().join(''));
  const noise = fc.oneof(fc.constantFrom(...`&<=*-|/'\\[]#@\n`, '\ud800', '[reorder ', '[import sv]'), fc.string());
  const rules = fc.array(fc.oneof({ arbitrary: chain, weight: 5 }, noise), { maxLength: 4 });

  const outcomes = new Set();
  const property = fc.asyncProperty(rules, async (pieces) => {
    const outcome = await compile(pieces.join('')).then(
      ({ mappings }) => (JSON.stringify([...mappings.values()]).includes('"primary":-') ? 'placeholder' : 'tailoring'),
      (error) => error.name,
    );
    outcomes.add(outcome);
    expect(['tailoring', 'AnalysisError']).toContain(outcome);
  });
  await fc.assert(property, fuzzRuns(35, 300));
  expect(outcomes.size).toBe(2);
});
