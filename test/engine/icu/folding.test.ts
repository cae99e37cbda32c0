import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { modernizeAnalyzeRequest } from '../../../engine/legacy/index.ts';
import { runAnalyzer } from '../../../engine/pipeline/run.ts';
import { linkAnalyzer } from '../../../engine/settings/link.ts';
import { compilePlan, packReader } from '../../support/engine.ts';
import { expectTerms } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'whitespace', filter: [{ type: 'icu_folding', ...options }] });

expectTerms([
  ['drops accents and case', { ...chain({}), text: 'Forêt Łąka ΔΆΣΟΣ Ёлка' }, ['foret', 'laka', 'δασοσ', 'елка']],
  ['folds digits, dashes and width', { ...chain({}), text: '٣–๔ Ｏａｋ' }, ['3-4', 'oak']],
  ['leaves what is outside its set', { ...chain({ unicode_set_filter: '[^öÖ]' }), text: 'BJÖRKÄNG' }, ['bjÖrkang']],
]);

test('charges for a term that grows much, however often it has been seen', async () => {
  const packs = packReader();
  const analyzer = linkAnalyzer(await compilePlan({ ...chain({}), tokenizer: 'icu_tokenizer' }));
  const textMade = (text) =>
    packs.run(() => {
      const budget = new Budget();
      runAnalyzer(analyzer, text, { budget, packs });
      return budget.textMade;
    });
  expect(await textMade('\ufdfa')).toBe(17);
  expect(await textMade('\ufdfa \ufdfa')).toBe(34);
});

test('takes the old spelling of its set, with a warning', () => {
  const warnings = [];
  const request = modernizeAnalyzeRequest(chain({ unicodeSetFilter: '[^ö]' }), (warning) => warnings.push(warning));
  expect(request).toEqual(chain({ unicode_set_filter: '[^ö]' }));
  expect(warnings).toEqual([expect.stringContaining('unicodeSetFilter')]);
});
