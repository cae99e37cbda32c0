import { defineFilter } from '../component/define.ts';
import { stopFilterWith } from './stop.ts';

export const polishStop = defineFilter({
  name: 'polish_stop',
  summary: 'Drops stop words, the Polish ones by default.',
  ...stopFilterWith('_polish_'),
});
