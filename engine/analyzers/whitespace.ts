import { defineAnalyzer } from '../component/define.ts';

export const whitespaceAnalyzer = defineAnalyzer({
  name: 'whitespace',
  summary: 'Splits text at white space, and changes nothing else.',
  options: {},
  chain: () => ({ tokenizer: 'whitespace' }),
});
