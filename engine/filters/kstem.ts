import { defineFilter } from '../component/define.ts';
import { stemKrovetz } from '../languages/english/kstem.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { stemTerms } from '../pipeline/filter-shapes.ts';

export const kstem = defineFilter({
  name: 'kstem',
  summary: "Stems lower-case English words by Krovetz's algorithm, which stops at a word of its dictionary.",
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms(stemKrovetz),
});
