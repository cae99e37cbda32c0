import { defineAnalyzer } from '../component/define.ts';

export const simpleAnalyzer = defineAnalyzer({
  name: 'simple',
  summary: 'Keeps runs of letters, in lower case.',
  options: {},
  chain: () => ({ tokenizer: 'letter', filter: ['lowercase'] }),
});
