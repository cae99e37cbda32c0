import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { ReadAhead } from '../../../engine/tokenizers/words/read-ahead.ts';
import { scanShortText } from '../../../engine/tokenizers/words/scan-short-text.ts';
import { scanTokens } from '../../../engine/tokenizers/words/scan-tokens.ts';
import { wordAutomaton, wordScanner } from '../../../engine/tokenizers/words/word-scanner.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const PIECES = [...'aZя7 .,:\'"_#אカひ字한ก😀🇩🏽𐐀', '\u0301', '\u200d', '\ufe0f', '\u20e3', '\ud83d', '\ude00'];
const LONG_PIECES = ['_'.repeat(9), 'riverbanks'];

test('a short text gives the same stream, at the same charge, as it does through the buffer', () => {
  const texts = fc.array(fc.constantFrom(...PIECES, ...LONG_PIECES), { size: 'medium', maxLength: 30 });
  let compared = 0;
  const sameStream = (pieces) => {
    const text = pieces.join('');
    const [budget, expectedBudget] = [new Budget(), new Budget()];
    const stream = scanShortText(text, wordAutomaton(), budget);
    if (!stream) return;
    const readAhead = new ReadAhead(text, text.length + 1, false);
    expect(stream).toEqual(scanTokens(text, wordScanner(text, expectedBudget), readAhead, expectedBudget));
    expect(budget.stepsLeft).toBe(expectedBudget.stepsLeft);
    compared++;
  };
  const runs = fuzzRuns(23, 1000);
  fc.assert(fc.property(texts, sameStream), runs);
  expect(compared).toBeGreaterThan(runs.numRuns / 2);
});

test.each(['_'.repeat(40), 'half\ud83d'])('%j is left to the full scanner', (text) => {
  expect(scanShortText(text, wordAutomaton(), new Budget())).toBeUndefined();
});
