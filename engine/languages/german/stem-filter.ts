import { defineFilter } from '../../component/define.ts';
import { stemFilter } from '../stem-filter.ts';
import { stemCaumanns } from './caumanns.ts';

export const germanStem = defineFilter({
  name: 'german_stem',
  summary: "Puts German words in lower case, and stems them by Caumanns's algorithm.",
  ...stemFilter(stemCaumanns),
});
