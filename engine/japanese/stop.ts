import { defineFilter } from '../component/define.ts';
import { stopFilterWith } from '../filters/stop.ts';
import { STOP_WORDS } from './tables.generated.ts';

export const jaStop = defineFilter({
  name: 'ja_stop',
  summary: 'Drops stop words, the Japanese ones by default.',
  // The list is in the bundle, so that the `kuromoji` analyzer reads no pack but its dictionary.
  ...stopFilterWith('_japanese_', () => STOP_WORDS.split('\n')),
});
