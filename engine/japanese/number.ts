import { defineFilter } from '../component/define.ts';
import { joinNumbers } from '../filters/number-joiner.ts';
import { KEYWORD } from '../pipeline/attributes.ts';

export const kuromojiNumber = defineFilter({
  name: 'kuromoji_number',
  summary: 'Writes Japanese numbers in plain digits: 三千五百 gives 3500.',
  options: {},
  create: () => joinNumbers({ digits: '〇一二三四五六七八九', units: '十百千万億兆京垓' }),
  attributes: [KEYWORD],
});
