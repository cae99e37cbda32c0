import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../../../../engine/text/automaton/compile.ts';
import { DEAD, START, step } from '../../../../engine/text/automaton/dfa.ts';
import { runRequest } from '../../../support/engine.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const seed = 20_417;

function matches(dfa, text) {
  let state = START;
  for (const symbol of text) {
    state = step(dfa, state, symbol.codePointAt(0));
    if (state === DEAD) return false;
  }
  return dfa.accepting[state] === 1;
}

const textOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

/** Patterns that mean the same to Lucene and to JavaScript. */
const { sharedPattern } = fc.letrec((tie) => ({
  sharedPattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '🌲', '.', '[^a]', '[a-b]', '()'),
    fc.tuple(tie('sharedPattern'), fc.constantFrom('', '|'), tie('sharedPattern')).map((parts) => parts.join('')),
    fc
      .tuple(tie('sharedPattern'), fc.constantFrom('?', '*', '+', '{2}', '{0,2}', '{2,}'))
      .map(([body, count]) => `(${body})${count}`),
  ),
}));

test('any pattern text gives an answer or a refusal', async () => {
  const pieces = [...'ab01()[]{}<>|&*+?.,-^~#@"\\d🌲', '\ud83c', '{2,30}', '<3-120>', '(a|b)'];
  const type = fc.constantFrom('simple_pattern', 'simple_pattern_split');
  const property = fc.asyncProperty(type, textOf(pieces, 10), textOf(pieces, 20), async (type, pattern, text) => {
    const outcome = await runRequest({ tokenizer: { type, pattern }, text }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toMatchObject({ name: 'AnalysisError', status: 400 });
    else for (const token of outcome.tokens) expect(token.token).toBe(text.slice(token.start_offset, token.end_offset));
  });
  await fc.assert(property, fuzzRuns(seed, 500));
});

test('patterns and their intersections match what the native engine matches', () => {
  const texts = fc.array(textOf(['a', 'b', '🌲'], 5), { minLength: 10 });
  const property = fc.property(fc.array(sharedPattern, { minLength: 1, maxLength: 3 }), texts, (patterns, samples) => {
    const dfa = compilePattern(patterns.map((pattern) => `(${pattern})`).join('&'));
    const natives = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`, 'u'));
    for (const text of samples) expect(matches(dfa, text)).toBe(natives.every((native) => native.test(text)));
  });
  fc.assert(property, fuzzRuns(seed, 300));
});

test('an interval matches exactly the numbers between its bounds', () => {
  const bound = fc.oneof(fc.nat(1200), fc.nat());
  const property = fc.property(bound, bound, bound, (first, second, other) => {
    const dfa = compilePattern(`<${first}-${second}>`);
    for (const number of [first - 1, first, first + 1, second - 1, second, second + 1, other]) {
      expect(matches(dfa, String(number))).toBe(number >= Math.min(first, second) && number <= Math.max(first, second));
    }
  });
  fc.assert(property, fuzzRuns(seed, 200));
});

test('a long chain of states is followed past its ASCII rows', () => {
  const dfa = compilePattern('[a-z]{300}');
  expect([299, 300, 301].map((count) => matches(dfa, 'q'.repeat(count)))).toEqual([false, true, false]);
});
