import { defineFilter } from '../component/define.ts';
import { stemPorter } from '../languages/english/porter.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { stemTerms } from '../pipeline/filter-shapes.ts';

export const porterStem = defineFilter({
  name: 'porter_stem',
  summary: "Stems lower-case English words by Porter's algorithm.",
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms(stemPorter),
});
