import { defineTokenizer } from '../../component/define.ts';
import { compileIk, IK_OPTIONS } from './options.ts';
import { segmenter } from './segment.ts';

export const ikSmartTokenizer = defineTokenizer({
  name: 'ik_smart',
  summary: 'Splits Chinese into words of the IK dictionary that do not overlap.',
  options: IK_OPTIONS,
  compile: compileIk,
  create: (plan) => segmenter(plan, 'smart'),
});
