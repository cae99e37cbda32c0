import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { stemPersian } from './stemmer.ts';

export const persianStem = defineFilter({
  name: 'persian_stem',
  summary: 'Removes common suffixes from normalized Persian words.',
  options: {},
  // A quirk: unlike other stemmers, the reference allows it in normalizers, though only by its bare name.
  normalizer: true,
  attributes: [KEYWORD],
  create: () => stemTerms(stemPersian),
});
