import { defineAnalyzer } from '../component/define.ts';
import { choice, text } from '../component/options.ts';
import { formOption } from './normalization/plan.ts';

export const icuAnalyzer = defineAnalyzer({
  name: 'icu_analyzer',
  summary: 'Normalizes text of any script, splits it into words, and folds them.',
  explainName: 'org.opensearch.index.analysis.IcuAnalyzerProvider$1',
  options: {
    method: formOption(),
    mode: choice(['compose', 'decompose'], 'compose'),
    unicode_set_filter: text(undefined),
  },
  // The set limits the normalization only. The folding that follows knows nothing of it.
  chain: ({ method, ...options }) => ({
    char_filter: [{ type: 'icu_normalizer', name: method, ...options }],
    tokenizer: 'icu_tokenizer',
    filter: ['icu_folding'],
  }),
});
