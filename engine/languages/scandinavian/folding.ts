import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';

const fold = substitute([
  ['å ä æ aa aA ae aE ao aO', 'a'],
  ['Å Ä Æ Aa AA Ae AE Ao AO', 'A'],
  ['ö ø oe oE oo oO', 'o'],
  ['Ö Ø Oe OE Oo OO', 'O'],
]);

export const scandinavianFolding = defineFilter({
  name: 'scandinavian_folding',
  summary: 'Writes å, ä, æ, ö and ø, and their spellings in two letters, as a and o.',
  options: {},
  normalizer: true,
  create: () => mapTerms(defineStemmer(fold)),
});
