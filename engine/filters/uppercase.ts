import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { upperCase } from '../text/strings.ts';

export const uppercase = defineFilter({
  name: 'uppercase',
  summary: 'Puts terms in upper case.',
  options: {},
  normalizer: true,
  create: () => mapTerms(upperCase),
});
