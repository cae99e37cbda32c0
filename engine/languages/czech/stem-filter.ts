import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { stemCzech } from './stemmer.ts';

export const czechStem = defineFilter({
  name: 'czech_stem',
  summary: "Stems lower-case Czech words by Dolamic and Savoy's light algorithm.",
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms(stemCzech),
});
