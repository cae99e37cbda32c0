import { character } from '../component/character-option.ts';
import { defineAnalyzer } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';

export const fingerprintAnalyzer = defineAnalyzer({
  name: 'fingerprint',
  summary: 'Makes one token of the distinct words of a value, sorted, in lower case and without accents.',
  options: { separator: character(' '), max_output_size: integer(255), ...STOP_OPTIONS },
  explainName: 'org.opensearch.analysis.common.FingerprintAnalyzer',
  chain: ({ separator, max_output_size, ...stop }) => ({
    tokenizer: 'standard',
    filter: ['lowercase', 'asciifolding', ...stopStages(stop), { type: 'fingerprint', separator, max_output_size }],
  }),
});
