import { defineFilter } from '../component/define.ts';
import { joinNumbers } from '../filters/number-joiner.ts';
import { KEYWORD } from '../pipeline/attributes.ts';

export const noriNumber = defineFilter({
  name: 'nori_number',
  summary: 'Writes Korean numbers in plain digits: 삼천오백 gives 3500.',
  options: {},
  create: () => joinNumbers({ digits: '영일이삼사오육칠팔구', units: '십백천만억조경해' }),
  attributes: [KEYWORD],
});
