import { defineFilter } from '../component/define.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { koreanMorphology, READING } from './morphology.ts';

export const noriReadingForm = defineFilter({
  name: 'nori_readingform',
  summary: 'Rewrites Korean words that are written in Hanja to Hangul.',
  options: {},
  attributes: [READING],
  create: () =>
    eachToken((token) => {
      token.term = koreanMorphology(token)?.reading ?? token.term;
    }),
});
