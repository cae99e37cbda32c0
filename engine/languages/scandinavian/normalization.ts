import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';

const respell = substitute([
  ['aa aA ao aO', 'å'],
  ['Aa AA Ao AO', 'Å'],
  ['ä ae aE', 'æ'],
  ['Ä Ae AE', 'Æ'],
  ['ö oe oE oo oO', 'ø'],
  ['Ö Oe OE Oo OO', 'Ø'],
]);

export const scandinavianNormalization = defineFilter({
  name: 'scandinavian_normalization',
  summary: 'Writes ä, ö, aa, ao, ae, oe and oo as the Danish and Norwegian å, æ and ø.',
  options: {},
  normalizer: true,
  create: () => mapTerms(defineStemmer(respell)),
});
