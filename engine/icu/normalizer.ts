import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { formOption, planNormalization } from './normalization/plan.ts';
import { normalizeTerms } from './normalization/terms.ts';

/** Unlike the char filter, the reference's token filter has no `mode`: it composes, whatever it is told. */
export const icuNormalizer = defineFilter({
  name: 'icu_normalizer',
  summary: 'Puts every term in a composed Unicode normalization form.',
  options: { name: formOption(), unicode_set_filter: text(undefined) },
  normalizer: true,
  compile: ({ name, unicode_set_filter }, context) => planNormalization(name, 'compose', unicode_set_filter, context),
  create: normalizeTerms,
});
