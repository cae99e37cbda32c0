import { defineAnalyzer } from '../../component/define.ts';
import { IK_EXPLAIN_NAME, IK_OPTIONS, ikChain } from './options.ts';

export const ikSmartAnalyzer = defineAnalyzer({
  name: 'ik_smart',
  summary: 'Chinese by the IK dictionary, in one coarse reading, as suits queries.',
  options: IK_OPTIONS,
  explainName: IK_EXPLAIN_NAME,
  chain: (options) => ikChain('ik_smart', options),
});
