import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { AnalysisError } from '../../../../engine/errors.ts';
import { compileRegex } from '../../../../engine/text/regex/compiler.ts';
import { Matcher } from '../../../../engine/text/regex/matcher.ts';
import { expectRefusals } from '../../../support/examples.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const r = String.raw;
const split = (pattern, rest = {}) => ({ tokenizer: { type: 'pattern', pattern, ...rest } });

function findAll(program, text, steps) {
  const matcher = new Matcher(program, new Budget({ ...RUN_LIMITS, steps })).reset(text);
  const spans = [];
  while (matcher.find()) spans.push([matcher.start(), matcher.end()]);
  return spans;
}

expectRefusals([
  ['refuses an open group', split('(a'), 'has no closing )'],
  ['refuses an open class', split('[a'), 'has no closing ]'],
  ['refuses a quantifier on nothing', split('*a'), 'has nothing to repeat'],
  ['refuses a falling range', split('[z-a]'), 'ends before it starts'],
  ['refuses a falling count', split('a{3,2}'), 'a count must not fall'],
  ['refuses an unknown escape', split(r`\y`), r`\y is not an escape`],
  ['suggests the prefix of a script', split(r`\p{Han}`), 'did you mean [IsHan]?'],
  ['takes no property from a prototype', split(r`\p{constructor}`), 'no property is named'],
  ['refuses a look-behind without bound', split('(?<=(a|bc)*)d'), 'obvious maximum length'],
  ['refuses an unknown flag', split('a', { flags: 'DOTAL' }), 'did you mean [DOTALL]?'],
  ['refuses named characters by name', split(r`\N{COMMA}`), r`\N{name}, which is not supported`],
  ['refuses CANON_EQ where it matters', split('é', { flags: 'CANON_EQ' }), 'the flag CANON_EQ'],
  ['refuses deep groups', split('('.repeat(5000)), 'more than 200 deep'],
  ['refuses deep classes', split('['.repeat(5000)), 'more than 200 deep'],
  ['refuses a long chain of intersections', split(`[${'a&&'.repeat(5000)}a]`), 'more than 200 deep'],
  ['refuses a huge program', split(r`\p{L}`.repeat(10_000)), 'too large to compile'],
  ['refuses to grow its stack without end', { ...split('(a|b)*'), text: 'a'.repeat(500_000) }, 'open choices'],
]);

test.each([
  ['nested repeats', r`(a+)+\1b`, 'a'.repeat(50)],
  ['overlapping choices', '(a|a){1,90}b', 'a'.repeat(50)],
  ['back references', r`(?i)(a*)\1b`, 'a'.repeat(5000)],
  ['look-behinds', '(?<=b.{0,5000})', 'a'.repeat(5000)],
  ['clusters', r`\Xb`, '\u0301'.repeat(5000)],
  ['word boundaries', r`\b`, `a${'\u0301'.repeat(5000)}`],
])('stops %s at the budget', (_, pattern, text) => {
  expect(() => findAll(compileRegex(pattern), text, 1_000_000)).toThrow('work limit');
});

test.each([r`\w+@`, '(.*)z', r`\s+$`, r`\W+`, '^(a|b)+z'])('takes linear work for %s on one long run', (pattern) => {
  const text = 'a'.repeat(100_000);
  expect(findAll(compileRegex(pattern), text, 80 * text.length)).toEqual([]);
});

test('remembers where a loop failed', () => {
  expect(findAll(compileRegex('(a+)+b'), 'a'.repeat(60), 1_000_000)).toEqual([]);
});

test('any pattern gives matches in order, or a refusal', () => {
  const syntax = r`( ) ) (?: (?= (?<! (?> (?<n> (?x) (?iu) [ [^ ] && - | * + ? {2} {0, } . ^ $ \ \1 \k<n> \b \b{g} \X \R`;
  const pieces = [...syntax.split(' '), ...r`\Q \E \p{L} \P \x{ \c \0 \G # a a b 𝒜`.split(' '), ' ', '\ud835'];
  const textOf = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });
  const pattern = fc.oneof({ arbitrary: textOf(pieces), weight: 5 }, fc.string({ unit: 'binary' }));
  let answered = 0;
  const property = fc.property(pattern, textOf([...'ab \n\u0301𝒜', '\udc9c']), (source, text) => {
    let offsets = [];
    try {
      offsets = [0, ...findAll(structuredClone(compileRegex(source)), text, 100_000).flat(), text.length];
      answered++;
    } catch (error) {
      expect(error).toBeInstanceOf(AnalysisError);
    }
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  });
  fc.assert(property, fuzzRuns(1, 5000));
  expect(answered).toBeGreaterThan(1000);
});
