import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import { OPTIONAL_MARKS } from './marks.ts';

const normalize = defineStemmer(
  substitute([
    ['\u0622 \u0623 \u0625', '\u0627'], // Alef with madda or hamza: alef
    ['\u0649', '\u064a'], // Alef maksura: yeh
    ['\u0629', '\u0647'], // Teh marbuta: heh
    [OPTIONAL_MARKS, ''],
  ]),
);

export const arabicNormalization = defineFilter({
  name: 'arabic_normalization',
  summary: 'Unifies the spellings of alef, yeh and heh, and removes Arabic vowel marks.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalize),
});
