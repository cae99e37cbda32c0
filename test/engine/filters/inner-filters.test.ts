import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { filterWhere } from '../../../engine/filters/inner-filters.ts';
import { ChunksMissing } from '../../../engine/packs/reader.ts';
import { createStream, createToken } from '../../../engine/pipeline/token.ts';

/** Runs `inner` over every other token, and gives the steps that this took. */
function overAlternateTokens(count, inner) {
  const tokens = Array.from({ length: count }, (_, i) => createToken(String(i), i, i + 1));
  const budget = new Budget();
  const before = budget.stepsLeft;
  filterWhere(createStream(tokens, count), ({ start }) => start % 2 === 0, inner, { budget });
  return before - budget.stepsLeft;
}

test('lets every span ask for its chunks before the attempt ends', () => {
  const asked = [];
  const cold = ({ tokens }) => {
    asked.push(tokens[0].term);
    throw new ChunksMissing();
  };
  expect(() => overAlternateTokens(6, cold)).toThrow(ChunksMissing);
  expect(asked).toEqual(['0', '2', '4']);
});

test('charges in proportion to the number of spans', () => {
  const unchanged = (stream) => stream;
  expect(overAlternateTokens(10_000, unchanged) / overAlternateTokens(1000, unchanged)).toBeCloseTo(10, 1);
});

test('counts the tokens of all spans against one limit', () => {
  const many = () => createStream(Array(1000).fill(createToken('a', 0, 1)), 1);
  expect(() => overAlternateTokens(1000, many)).toThrow('tokens in one stage');
});
