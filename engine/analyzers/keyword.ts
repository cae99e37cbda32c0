import { defineAnalyzer } from '../component/define.ts';

export const keywordAnalyzer = defineAnalyzer({
  name: 'keyword',
  summary: 'Keeps each value whole, as one token.',
  options: {},
  chain: () => ({ tokenizer: 'keyword' }),
});
