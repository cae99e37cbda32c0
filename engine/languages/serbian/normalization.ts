import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import { toLatin } from './latin.ts';

const removeDiacritics = substitute([
  ['č ć', 'c'],
  ['đ', 'dj'],
  ['š', 's'],
  ['ž', 'z'],
]);

const normalize = defineStemmer((word) => {
  toLatin(word);
  removeDiacritics(word);
});

export const serbianNormalization = defineFilter({
  name: 'serbian_normalization',
  summary: 'Rewrites lower-case Serbian, in either alphabet, in Latin letters without diacritics.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalize),
});
