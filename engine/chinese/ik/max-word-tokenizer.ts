import { defineTokenizer } from '../../component/define.ts';
import { compileIk, IK_OPTIONS } from './options.ts';
import { segmenter } from './segment.ts';

export const ikMaxWordTokenizer = defineTokenizer({
  name: 'ik_max_word',
  summary: 'Finds every word of the IK dictionary in Chinese, overlapping ones included.',
  options: IK_OPTIONS,
  compile: compileIk,
  create: (plan) => segmenter(plan, 'max_word'),
});
