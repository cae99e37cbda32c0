import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { MAX_SPANNED_LENGTH } from '../../../engine/pipeline/spans.ts';
import { DEAD } from '../../../engine/tokenizers/words/automaton.ts';
import { ReadAhead } from '../../../engine/tokenizers/words/read-ahead.ts';
import { scanTokens } from '../../../engine/tokenizers/words/scan-tokens.ts';
import { wordAutomaton, wordScanner, wordSpanFinder } from '../../../engine/tokenizers/words/word-scanner.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const BMP_PIECES = [...'aZя7 .,:\'"_#אカひ字한ก©', '\u0301', '\u200d', '\ufe0f', '\u20e3', '_'.repeat(9), 'riverbanks'];
const ASTRAL_PIECES = [...'😀🇩🏽𐐀🏴', '\u{e0067}', '\u{e007f}', '\ud83d', '\ude00'];

function throughBuffer(text, size) {
  const budget = new Budget();
  return scanTokens(text, wordScanner(text, budget), new ReadAhead(text, size, false), budget);
}

test.each([
  ['a text that fits the buffer', [...BMP_PIECES, ...ASTRAL_PIECES], fc.constant(1000)],
  ['a text that runs through it', BMP_PIECES, fc.integer({ min: 15, max: 70 })],
  ['a text with pairs at its ends', [...BMP_PIECES, ...ASTRAL_PIECES], fc.integer({ min: 1, max: 150 })],
])('spans give the stream that the buffer gives, for %s', (_, pieces, sizes) => {
  const texts = fc.array(fc.constantFrom(...pieces), { size: 'max', maxLength: 60 }).map((parts) => parts.join(''));
  let compared = 0;
  const sameStream = (text, size) => {
    const spans = wordSpanFinder()(text, size);
    if (!spans) return;
    expect(spans.toStream(text)).toEqual(throughBuffer(text, size));
    expect(String.fromCharCode(...spans.units.subarray(0, text.length))).toBe(text);
    expect(spans.isAscii).toBe([...text].every((character) => character < '\u0080'));
    compared++;
  };
  const runs = fuzzRuns(23, 1000);
  fc.assert(fc.property(texts, sizes, sameStream), runs);
  expect(compared).toBeGreaterThan(runs.numRuns / 3);
});

test('within the BMP every match reads on, so the buffer moves before it can cut a short token', () => {
  const automaton = wordAutomaton();
  const classes = new Set(automaton.classes.bmp);
  const reached = new Set([automaton.start]);
  for (const state of reached) for (const each of classes) reached.add(automaton.transitions[state + each]);
  expect([...reached].filter((state) => !automaton.isOpen(state))).toEqual([DEAD]);
});

test('the longest text has room for a token at every unit', () => {
  const text = '字'.repeat(MAX_SPANNED_LENGTH);
  expect(wordSpanFinder()(text, 255)?.toStream(text)).toEqual(throughBuffer(text, 255));
});

test.each([
  ['a detour', '_'.repeat(40)],
  ['half a pair at the end', 'half\ud83d'],
  ['a word that fills the buffer', 'o'.repeat(255)],
  ['a very long text', 'a '.repeat(MAX_SPANNED_LENGTH)],
])('%s is left to the full scanner', (_, text) => {
  expect(wordSpanFinder()(text, 255)).toBeUndefined();
});
