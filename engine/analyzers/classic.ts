import { defineAnalyzer } from '../component/define.ts';

export const classicAnalyzer = defineAnalyzer({
  name: 'classic',
  summary: 'Splits English text by a grammar that knows acronyms, companies and addresses, and drops stop words.',
  options: {},
  chain: () => ({ tokenizer: 'classic', filter: ['classic', 'lowercase', 'stop'] }),
});
