import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import { COMPOSITIONS } from './compositions.ts';

const normalize = defineStemmer(substitute(COMPOSITIONS));

export const indicNormalization = defineFilter({
  name: 'indic_normalization',
  summary: 'Writes each letter of the Indian scripts as one character, where it was put together from several.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalize),
});
