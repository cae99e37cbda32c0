import { defineFilter } from '../../component/define.ts';
import { stemFilter } from '../stem-filter.ts';
import { stemSnowballFrench } from './snowball.ts';

export const frenchStem = defineFilter({
  name: 'french_stem',
  summary: 'Stems lower-case French words by the Snowball algorithm.',
  ...stemFilter(stemSnowballFrench),
});
