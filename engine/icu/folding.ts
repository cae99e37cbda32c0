import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { planNormalization } from './normalization/plan.ts';
import { normalizeTerms } from './normalization/terms.ts';

export const icuFolding = defineFilter({
  name: 'icu_folding',
  summary: 'Folds away case, accents, width and other variation, in every script.',
  options: { unicode_set_filter: text(undefined) },
  normalizer: true,
  compile: ({ unicode_set_filter }, context) => planNormalization('utr30', 'compose', unicode_set_filter, context),
  create: normalizeTerms,
});
