import { defineAnalyzer } from '../../component/define.ts';
import { IK_EXPLAIN_NAME, IK_OPTIONS, ikChain } from './options.ts';

export const ikMaxWordAnalyzer = defineAnalyzer({
  name: 'ik_max_word',
  summary: 'Chinese by the IK dictionary, with every word that it holds, as suits indexing.',
  options: IK_OPTIONS,
  explainName: IK_EXPLAIN_NAME,
  chain: (options) => ikChain('ik_max_word', options),
});
