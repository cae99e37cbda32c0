import { defineAnalyzer } from '../component/define.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';

export const stopAnalyzer = defineAnalyzer({
  name: 'stop',
  summary: 'Keeps runs of letters, in lower case, and drops stop words, the English ones by default.',
  options: STOP_OPTIONS,
  chain: (stop) => ({ tokenizer: 'letter', filter: ['lowercase', ...stopStages(stop, ['_english_'])] }),
});
