import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { AnalysisError } from '../../../../engine/errors.ts';
import { compileBreakRules } from '../../../../engine/icu/breaks/compile.ts';
import { RULES, RuleChunk } from '../../../../engine/icu/breaks/model.ts';
import { PACK } from '../../../../engine/icu/breaks/pack.generated.ts';
import { Segmenter } from '../../../../engine/icu/breaks/segmenter.ts';
import { passageOf } from '../../../../engine/icu/passage.ts';
import { packReader } from '../../../support/engine.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const packs = packReader();
const compile = async (rules) => packs.run(() => compileBreakRules(rules, 'my.rbbi', { packs, budget: new Budget() }));
const builtIn = (chunk) => packs.run(() => packs.chunk(PACK, chunk, RULES));

/** Each segment, with its status in braces unless that is 0. */
function segments(automaton, text, budget = new Budget()) {
  const segmenter = new Segmenter(automaton, budget);
  const passage = passageOf(text);
  const found = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = segmenter.next(passage, start, text.length);
    found.push(text.slice(start, end) + (segmenter.status === 0 ? '' : `{${segmenter.status}}`));
  }
  return found;
}

test.each([
  ['takes the longest match, and a lone character when there is none', 'a; ab; abcd;', 'abc😀', 'ab c 😀'],
  ['reads operators', 'a (b | c)* d? e+;', 'abcbeeadeab', 'abcbee ade a b'],
  ['gives the highest status', 'a+ {3}; aa {9};', 'aa-aaa', 'aa{9} - aaa{3}'],
  ['groups quoted text', "'a-'+ '' \\u0021; # end", "a-a-'!", "a-a-'!"],
  ['expands variables, in sets too', '$V = [ae]; $Pair = [^$V] $V; $Pair+;', 'bakeat', 'bake a t'],
  ['chains matches that overlap', '!!chain; ab; bc;', 'abc', 'abc'],
  ['does not chain into a rule with a caret', '!!chain; ab; ^bc;', 'abc', 'ab c'],
  ['does not chain unless asked', 'ab; bc;', 'abc', 'ab c'],
  ['breaks at a slash at once', 'a+ / b {4}; [ab]+;', 'aabb', 'aa{4} bb'],
  ['matches the end of the text', 'a [;{eof}] {1};', 'aa', 'a a{1}'],
  ['matches {bof} at the start of every segment', '[;{bof}] ab;', 'abab', 'ab ab'],
  ['leaves reverse rules unused', '!ab; !!safe_reverse; ab; !!forward; bc;', 'abc', 'a bc'],
  ['wants a character for a plus', 'a (b?)+ c;', 'acabc', 'a c abc'],
])('%s', async (_, rules, text, expected) => {
  expect(segments(await compile(rules), text).join(' ')).toBe(expected);
});

test('a look-ahead whose slash is at the start is no match', async () => {
  expect(segments(await compile('a* / b {1};'), 'bab')).toEqual(['b', 'a{1}', 'b']);
});

test('text that is read again counts as work', async () => {
  const automaton = await compile('a* b;');
  const budget = new Budget({ ...RUN_LIMITS, steps: 10_000 });
  expect(() => segments(automaton, 'a'.repeat(500), budget)).toThrow('work limit');
});

const doubling = Array.from({ length: 40 }, (_, n) => `$V${n + 1} = $V${n} $V${n};`).join('');
const nesting = Array.from({ length: 5000 }, (_, n) => `$V${n + 1} = $V${n}?;`).join('');

test.each([
  ['no rule', '$A = a;', 'no forward rule'],
  ['a missing semicolon', 'a;\nb', 'line 2 of [my.rbbi], [b]: expected [;], but found the end of the file'],
  ['an open parenthesis', '(a;', 'expected [)]'],
  ['an open quote', "'a\n';", 'a quote is left open'],
  ['a bad escape', '\n\\u12;', /line 2 .*malformed escape/],
  ['a bad set', 'a;\n\n[[:Nonsense:]];', 'line 3 of [my.rbbi]'],
  ['an empty set', '[{eof}];', 'no character in it'],
  ['an unknown variable', '$Letter = a; $Leter;', 'did you mean [Letter]?'],
  ['a second definition', '$A = a; $A = b;', 'defined twice'],
  ['an unknown option', '!!chian;', 'no option [chian]'],
  ['a bare literal where quotes are asked for', '!!quoted_literals_only; a;', 'but found [a]'],
  ['a status that is too large', 'a {2147483648};', 'a status must be'],
  ['deep parentheses', '('.repeat(5000), 'parentheses may nest'],
  ['deep variables', `$V0 = a; ${nesting} $V5000;`, 'nested expressions'],
  ['variables that double', `$V0 = a; ${doubling} $V40;`, 'once variables are expanded'],
  ['an exponential automaton', `.* a ${'.'.repeat(30)};`, /\[my.rbbi\]: .*limit/],
])('refuses %s', async (_, rules, reason) => {
  await expect(compile(rules)).rejects.toThrow(reason);
});

test('the Myanmar rules find syllables', async () => {
  expect(segments(await builtIn(RuleChunk.myanmarSyllables), 'မြန်မာစာ')).toEqual(['မြန်{200}', 'မာ{200}', 'စာ{200}']);
});

test.each([...'a1 ._\u0301\u200d🇦😀กあ한'])('the built-in rules read a row of %j once', async (character) => {
  const text = character.repeat(4000);
  for (const chunk of Object.values(RuleChunk)) {
    const budget = new Budget();
    segments(await builtIn(chunk), text, budget);
    expect(RUN_LIMITS.steps - budget.stepsLeft).toBeLessThan(text.length);
  }
});

test('any rule text gives an automaton that covers any text, or a refusal', async () => {
  const term = fc.constantFrom('a', 'b*', '.', '[ab]+', '(a|b?)', "'ab'", '$V ', '[c{bof}{eof}]', 'a/', 'b{200}', 'a;');
  const noise = fc.constantFrom(..."()[]{}$=;/|^!'#\\\n\ud800", '!!chain;', '$W=', '[:L');
  const pieces = fc.array(fc.oneof({ arbitrary: term, weight: 10 }, noise, fc.string({ maxLength: 2 })));
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '😀', '\udc00') });
  const seen = new Set();
  const property = fc.asyncProperty(pieces, texts, async (parts, text) => {
    const result = await compile(`$V = [a-c]; ${parts.join('')};`).catch((error) => error);
    seen.add(result instanceof Error);
    if (result instanceof Error) expect(result).toBeInstanceOf(AnalysisError);
    else
      expect(
        segments(result, text)
          .join('')
          .replace(/\{\d+\}/g, ''),
      ).toBe(text);
  });
  await fc.assert(property, fuzzRuns(29, 500));
  expect(seen.size).toBe(2);
});
