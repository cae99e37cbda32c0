import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../../engine/budget.ts';
import {
  decodeRulePass,
  encodeRulePass,
  parseTransformRules,
  ruleTransform,
} from '../../../../../engine/icu/transform/rules/index.ts';
import { TransformText } from '../../../../../engine/icu/transform/text.ts';
import { packReader } from '../../../../support/engine.ts';
import { fuzzRuns } from '../../../../support/fuzz.ts';
import { refusalOf } from '../../../../support/refusal.ts';

const newRun = () => ({ budget: new Budget({ ...RUN_LIMITS, steps: 3_000_000, text: 500_000 }), packs: packReader() });
const parse = (source, direction = 'forward') => parseTransformRules(source, direction, newRun());

function upper(text, window) {
  text.replace(window.start, window.limit, text.slice(window.start, window.limit).toUpperCase());
  window.start = window.limit;
}

/** Runs the passes alone, after a trip through a chunk. Every function is `upper`. */
function transform(source, input, direction = 'forward', run = newRun()) {
  const text = new TransformText(input, run.budget);
  for (const step of parseTransformRules(source, direction, run).steps) {
    if ('ids' in step) continue;
    const pass = decodeRulePass(encodeRulePass(step));
    const window = { contextStart: 0, start: 0, limit: text.length, contextLimit: text.length };
    ruleTransform(pass, Array(pass.functions.length).fill(upper))(text, window, run);
    expect(window).toEqual({ contextStart: 0, start: text.length, limit: text.length, contextLimit: text.length });
  }
  return text.toString();
}

// The results are those of ICU4J 77's Transliterator.createFromRules.
const EXAMPLES = [
  ['the first rule that matches', 'sch > X; s > z;', 'schuss', 'Xuzz'],
  ['quotes, escapes and comments', "# note\n'a b' > '''c'; \\u0064 → \\-''", 'a bd', "'c-'"],
  ['variables, also in sets', '$v = [ae]; $w = ou; [$v i] > 1; $w+ > 2;', 'aiouou', '112'],
  ['contexts, where the one before is already changed', 'a > b; b { c } d > X;', 'acd cd', 'bXd cd'],
  ['anchors', '^a > 1; a$ > 2;', 'aaa', '1a2'],
  ['the edge of the text in a set', '[^a-z] { a > A;', 'aba a', 'Aba A'],
  ['the longest string of a set', '[{ab}{abc}a] > X;', 'abcaba', 'XXX'],
  ['a dot, which stops at a line', '.+ > X;', 'ab\ncd', 'X\nX'],
  ['segments', '([a-z]+) \\- ([0-9]*) > $2 $1;', 'ab-12 c-', '12ab c'],
  ['a repeated segment', '([a-c])+ { x > $1; ([d-f])+ > $1;', 'abx def', 'abb f'],
  ['quantifiers that never give back', 'a* a > X;', 'aaa', 'aaa'],
  ['a cursor', 'a > x | b; b > c;', 'a', 'xc'],
  ['a cursor before the output', 'x { a > |@ b; xb > Y;', 'xa', 'Y'],
  ['a cursor after the output', 'a } b > x @|; b > Y;', 'abb', 'xbY'],
  ['an empty key', "[0-9] { } [a-z] > ' ';", '1a2b', '1 a2 b'],
  ['a function', "([a-z]) ([a-z]*) > &Any-Upper($1) $2 '.';", 'ab cd', 'Ab. Cd.'],
  ['several passes', 'a > b; ::Null; b > c;', 'ab', 'cc'],
  ['a moved variable range', 'use variable range 0xE000 0xE0FF; \\uF000 > x;', '\uf000', 'x'],
  ['an astral context, which ICU finds only by a set', '𝐀 { a > 1; [𝐁] { a > 2;', '𝐀a𝐁a', '𝐀a𝐁2'],
  ["the middle of a wide range, which ICU's index misses", '[\\u00F0-\\u0210] > x;', 'ðŐ', 'xŐ'],
];

test.each(EXAMPLES)('%s', (_, source, input, output) => {
  expect(transform(source, input)).toBe(output);
});

test('each direction takes its own rules, and the contexts of its input', () => {
  const source = 'a > 1; b < 2; x { c <> 3 } y;';
  expect(transform(source, 'a2cxc')).toBe('12cx3');
  expect(transform(source, 'a233y', 'reverse')).toBe('ab3cy');
});

test('a pass changes only its window, and reads only its context', () => {
  const run = newRun();
  const text = new TransformText('aaaaa', run.budget);
  const window = { contextStart: 1, start: 2, limit: 3, contextLimit: 4 };
  ruleTransform(parse('^a { a } a$ > xyz;').steps[0], [])(text, window, run);
  expect([text.toString(), window]).toEqual(['aaxyzaa', { contextStart: 1, start: 5, limit: 5, contextLimit: 6 }]);
});

test('thousands of rules cost little for each character', () => {
  const letters = Array.from({ length: 3000 }, (_, index) => String.fromCharCode(0x4e00 + index));
  const source = letters.map((letter, index) => `${letter} > ${index % 10};`).join('');
  expect(transform(source, letters.join('').repeat(10))).toBe('0123456789'.repeat(3000));
});

test('IDs and filters follow the direction', () => {
  const source = ':: [a-c]; :: NFD (NFC); ::[x;] Lower; a > &Any-Hex/C(b); :: Null; :: ([d]);';
  const outline = ({ filter, steps }) => [filter, ...steps.map((step) => step.ids ?? step.functions)];
  expect(outline(parse(source))).toEqual([[0x61, 0x64], 'NFD (NFC)', '[x;] Lower', ['Any-Hex/C'], 'Null']);
  expect(outline(parse(source, 'reverse'))).toEqual([[0x64, 0x65], 'Null', [], '[x;] Lower', 'NFD (NFC)']);
});

test.each([
  ['a b;', 'it needs two sides'],
  ['a > b > c;', 'a second operator'],
  ['a > -;', "write it as '-'"],
  ["'a > b;", 'a quote is not closed'],
  ['(a > b;', 'is not closed'],
  ['$x > b;', '[$x] is not defined'],
  ['(a) > $2;', 'no segment for [$2]'],
  ['a > [bc];', 'cannot have a set'],
  ['a | b > c;', 'must be in the output'],
  ['a > b @ c |;', '[@] must stand'],
  ['[b-a] > c;', '[[b-a] > c]'],
  ['\\uF001 > c;', '[U+F001] is reserved'],
  ['qu > k;', 'masked by [q > k] at line 1'],
  ['use nfd rules;', 'the only pragma'],
  [':: [a];', 'must come first'],
  [':: Lower', 'one ID or one set'],
])('%s is refused with its line', (source, cause) => {
  const refusal = refusalOf(() => parse(`q > k;\n${source}`));
  expect(refusal).toMatch(/^illegal_argument_exception: .* at line 2: /);
  expect(refusal).toContain(cause);
});

const doublings = Array.from({ length: 60 }, (_, index) => `$v${index + 1} = $v${index} $v${index};`).join('');

test.each([
  ['a cursor loop', 'a > |a;', 'a', 'turns for each character'],
  ['growth', '(a+) > |$1 $1;', 'aaaa', 'limit of'],
  ['quadratic matching', 'a+ b > c;', 'a'.repeat(100_000), 'work limit'],
  ['variables that double', `$v0 = a; ${doublings}`, '', 'added characters'],
  ['deep segments', `${'('.repeat(50_000)}a > b;`, '', 'may nest'],
  ['deep quantifiers', `a${'*'.repeat(2000)} > b;`, 'a', 'may nest'],
  ['a segment that holds itself', '($1) > b;', 'a', 'may nest'],
])('%s ends at a limit', (_, source, input, limit) => {
  expect(refusalOf(() => transform(source, input))).toMatch(new RegExp(`^limit_exceeded_exception: .*${limit}`));
});

test('any text gives rules that run, or a refusal', async () => {
  const words = ['a', 'b', 'a', 'b', '[ab]', '[^a]', '(a)', '(b*)', '$1', '$v', '𝐀', '\ud835', '&F(', '::', 'use '];
  const side = fc.array(fc.constantFrom(...words, ...words, ..."{}|@^$()*+?'\\[].#=;\n"), { maxLength: 4 });
  const rule = fc.tuple(side, fc.constantFrom('>', '<', '<>', '='), side).map((parts) => parts.flat().join(''));
  const source = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(rule, { minLength: 1, maxLength: 2 }).map((rules) => `$v = [a$]+; ${rules.join(';')}`),
  );
  const outcomes = new Set();
  const property = fc.asyncProperty(source, fc.constantFrom('forward', 'reverse'), async (rules, direction) => {
    const run = newRun();
    const refusal = await run.packs.run(() => refusalOf(() => transform(rules, 'ab𝐀ba', direction, run)));
    outcomes.add(refusal.split(':')[0]);
  });
  await fc.assert(property, fuzzRuns(77, 3000));
  expect(outcomes).toEqual(new Set(['accepted', 'illegal_argument_exception', 'limit_exceeded_exception']));
});
