import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { stemSnowballRussian } from './snowball.ts';

export const russianStem = defineFilter({
  name: 'russian_stem',
  summary: "Stems lower-case Russian words by Snowball's algorithm.",
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms(stemSnowballRussian),
});
