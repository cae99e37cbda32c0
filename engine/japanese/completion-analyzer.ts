import { defineAnalyzer } from '../component/define.ts';
import { analyzerTokenizer, DICTIONARY_OPTIONS } from './analyzer.ts';
import { COMPLETION_MODE } from './completion.ts';

export const kuromojiCompletionAnalyzer = defineAnalyzer({
  name: 'kuromoji_completion',
  summary: 'Splits Japanese text into words, and adds the ways to type each one, for search as you type.',
  explainName: 'org.apache.lucene.analysis.ja.JapaneseCompletionAnalyzer',
  options: { mode: COMPLETION_MODE, ...DICTIONARY_OPTIONS },
  chain: (options) => ({
    char_filter: ['cjk_width'],
    tokenizer: analyzerTokenizer('normal', options),
    filter: [{ type: 'kuromoji_completion', mode: options.mode }, 'lowercase'],
  }),
});
