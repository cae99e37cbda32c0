import { defineAnalyzer } from '../component/define.ts';

/** The default of Elasticsearch's `pattern_text` fields. Elasticsearch knows the name only there, and OpenSearch not at all. */
export const delimiterAnalyzer = defineAnalyzer({
  name: 'delimiter',
  summary: 'Splits log messages at white space, quotes, brackets and a few other marks, in lower case.',
  options: {},
  chain: () => ({
    tokenizer: { type: 'char_group', tokenize_on_chars: ['whitespace', ...'=?:[]{}"\\\''] },
    filter: ['lowercase'],
  }),
});
