import { defineAnalyzer, type Part } from '../component/define.ts';
import type { OptionValues } from '../component/options.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';
import { KUROMOJI_TOKENIZER_OPTIONS } from './tokenizer.ts';

const { mode, user_dictionary, user_dictionary_rules, lenient, mecab_dictionary } = KUROMOJI_TOKENIZER_OPTIONS;

/** The options that both Japanese analyzers hand to their tokenizer. */
export const DICTIONARY_OPTIONS = { user_dictionary, user_dictionary_rules, lenient, mecab_dictionary };

/** The tokenizer as the analyzers use it, which gives the parts of a compound and not the whole. */
export function analyzerTokenizer(mode: string, options: OptionValues<typeof DICTIONARY_OPTIONS>): Part {
  const given = Object.entries(options).filter(([name, value]) => name in DICTIONARY_OPTIONS && value !== undefined);
  return { type: 'kuromoji_tokenizer', mode, discard_compound_token: true, ...Object.fromEntries(given) } as Part;
}

export const kuromojiAnalyzer = defineAnalyzer({
  name: 'kuromoji',
  summary: 'Splits Japanese text into words in their dictionary form, and drops particles and stop words.',
  explainName: 'org.apache.lucene.analysis.ja.JapaneseAnalyzer',
  options: { mode, ...DICTIONARY_OPTIONS, ...STOP_OPTIONS },
  chain(options) {
    // A quirk: a given list may name the lists that `stop` knows, and `_japanese_` is not among them.
    const hasOwnList = options.stopwords !== undefined || options.stopwords_path !== undefined;
    return {
      char_filter: ['cjk_width'],
      tokenizer: analyzerTokenizer(options.mode, options),
      filter: [
        'kuromoji_baseform',
        'kuromoji_part_of_speech',
        ...(hasOwnList ? stopStages(options) : ['ja_stop']),
        'kuromoji_stemmer',
        'lowercase',
      ],
    };
  },
});
