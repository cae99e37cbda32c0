import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../engine/budget.ts';
import { linkAnalyzer } from '../../../engine/settings/link.ts';
import { compilePlan } from '../../support/engine.ts';

/** The terms, on a budget of ten steps a character. */
async function termsInLinearTime(type, max_token_length, text) {
  const { tokenizer } = linkAnalyzer(await compilePlan({ tokenizer: { type, max_token_length } }));
  const budget = new Budget({ ...RUN_LIMITS, steps: 10 * text.length });
  return tokenizer.apply(text, { budget }).tokens.map(({ term }) => term);
}

for (const type of ['standard', 'uax_url_email', 'classic']) {
  test.each(['_', '\u200d', '_\u0301', '-', '.', '"', '[', '@'])(`${type} is linear on a run of %j`, async (unit) => {
    for (const length of [255, 2 ** 20]) {
      expect(await termsInLinearTime(type, length, `${unit.repeat(5000)} end`)).toEqual(['end']);
    }
  });
}

test('classic is linear on a run that might be a mailbox', async () => {
  expect(await termsInLinearTime('classic', 255, 'a-'.repeat(5000))).toHaveLength(5000);
});

test('uax_url_email charges the budget for text that it reads again and again', async () => {
  await expect(termsInLinearTime('uax_url_email', 2 ** 20, `${'-'.repeat(5000)}@`)).rejects.toThrow('work limit');
});
