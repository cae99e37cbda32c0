import { defineAnalyzer } from '../../component/define.ts';

export const polishAnalyzer = defineAnalyzer({
  name: 'polish',
  summary: 'Drops the stop words of Polish text, and stems the rest.',
  // A quirk: unlike other languages, it takes neither `stopwords` nor `stem_exclusion`.
  options: {},
  explainName: 'org.apache.lucene.analysis.pl.PolishAnalyzer',
  chain: () => ({ tokenizer: 'standard', filter: ['lowercase', 'polish_stop', 'polish_stem'] }),
});
