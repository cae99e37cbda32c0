import { defineFilter } from '../../component/define.ts';
import { stemFilter } from '../stem-filter.ts';
import { stemSnowballDutch } from './snowball.ts';

export const dutchStem = defineFilter({
  name: 'dutch_stem',
  summary: 'Stems lower-case Dutch words by the Snowball algorithm.',
  ...stemFilter(stemSnowballDutch),
});
