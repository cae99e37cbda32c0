import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { stemArabic } from './stemmer.ts';

export const arabicStem = defineFilter({
  name: 'arabic_stem',
  summary: 'Removes common prefixes and suffixes from normalized Arabic words.',
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms(stemArabic),
});
