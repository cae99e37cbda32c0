import { defineFilter } from '../../component/define.ts';
import { stemFilter } from '../stem-filter.ts';
import { stemBrazilian } from './stemmer.ts';

export const brazilianStem = defineFilter({
  name: 'brazilian_stem',
  summary: 'Stems Brazilian Portuguese words, and removes their capitals and accents.',
  ...stemFilter(stemBrazilian),
});
