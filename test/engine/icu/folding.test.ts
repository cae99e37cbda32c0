import { expect, test } from 'vitest';
import { modernizeAnalyzeRequest } from '../../../engine/legacy/index.ts';
import { expectTerms } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'whitespace', filter: [{ type: 'icu_folding', ...options }] });

expectTerms([
  ['drops accents and case', { ...chain({}), text: 'Forêt Łąka ΔΆΣΟΣ Ёлка' }, ['foret', 'laka', 'δασοσ', 'елка']],
  ['folds digits, dashes and width', { ...chain({}), text: '٣–๔ Ｏａｋ' }, ['3-4', 'oak']],
  ['leaves what is outside its set', { ...chain({ unicode_set_filter: '[^öÖ]' }), text: 'BJÖRKÄNG' }, ['bjÖrkang']],
]);

test('takes the old spelling of its set, with a warning', () => {
  const warnings = [];
  const request = modernizeAnalyzeRequest(chain({ unicodeSetFilter: '[^ö]' }), (warning) => warnings.push(warning));
  expect(request).toEqual(chain({ unicode_set_filter: '[^ö]' }));
  expect(warnings).toEqual([expect.stringContaining('unicodeSetFilter')]);
});
