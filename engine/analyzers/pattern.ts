import { defineAnalyzer } from '../component/define.ts';
import { boolean, text } from '../component/options.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';

export const patternAnalyzer = defineAnalyzer({
  name: 'pattern',
  summary: 'Splits text where a regular expression matches, and puts the pieces in lower case.',
  options: { pattern: text('\\W+'), flags: text(undefined), lowercase: boolean(true), ...STOP_OPTIONS },
  chain: ({ pattern, flags, lowercase, ...stop }) => ({
    tokenizer: { type: 'pattern', pattern, ...(flags !== undefined && { flags }) },
    filter: [...(lowercase ? ['lowercase'] : []), ...stopStages(stop)],
  }),
});
