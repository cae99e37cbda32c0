import { defineCharFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { formOption, linkNormalizer, planNormalization } from './normalization/plan.ts';
import { normalizeStream } from './normalization/stream.ts';

export const icuNormalizerCharFilter = defineCharFilter({
  name: 'icu_normalizer',
  summary: 'Puts the text in a Unicode normalization form, before it is split.',
  options: {
    name: formOption(),
    mode: { ...text('compose'), choices: ['compose', 'decompose'] },
    unicode_set_filter: text(undefined),
  },
  normalizer: true,
  // A quirk: a mode that is misspelled, or in capitals, composes.
  compile: ({ name, mode, unicode_set_filter }, context) =>
    planNormalization(name, mode === 'decompose' ? mode : 'compose', unicode_set_filter, context),
  create(plan) {
    const normalizerOf = linkNormalizer(plan);
    return (input, run) => normalizeStream(normalizerOf(run), input, run.budget);
  },
});
