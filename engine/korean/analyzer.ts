import { defineAnalyzer } from '../component/define.ts';
import { STOP_TAG_OPTIONS } from './part-of-speech.ts';
import { WORD_OPTIONS } from './tokenizer.ts';

export const noriAnalyzer = defineAnalyzer({
  name: 'nori',
  summary: 'Splits Korean text into morphemes, drops particles and endings, and rewrites Hanja to Hangul.',
  explainName: 'org.apache.lucene.analysis.ko.KoreanAnalyzer',
  options: { ...WORD_OPTIONS, ...STOP_TAG_OPTIONS },
  chain: ({ stoptags, stoptags_path, ...words }) => ({
    tokenizer: { type: 'nori_tokenizer', ...words },
    filter: [{ type: 'nori_part_of_speech', stoptags, stoptags_path }, 'nori_readingform', 'lowercase'],
  }),
});
