import { defineAnalyzer } from '../../component/define.ts';

export const chineseAnalyzer = defineAnalyzer({
  name: 'chinese',
  summary: 'Splits Chinese text into single characters, and drops English stop words.',
  options: {},
  chain: () => ({ tokenizer: 'standard', filter: ['lowercase', 'stop'] }),
});
