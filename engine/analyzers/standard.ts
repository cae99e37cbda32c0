import { defineAnalyzer } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';

export const standardAnalyzer = defineAnalyzer({
  name: 'standard',
  summary: "Splits text at Unicode's word boundaries, and puts the words in lower case.",
  options: { max_token_length: integer(255), ...STOP_OPTIONS },
  chain: ({ max_token_length, ...stop }) => ({
    tokenizer: { type: 'standard', max_token_length },
    filter: ['lowercase', ...stopStages(stop)],
  }),
});
