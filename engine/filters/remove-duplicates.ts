import { defineFilter } from '../component/define.ts';
import { dropRepeats } from '../pipeline/filter-shapes.ts';

export const removeDuplicates = defineFilter({
  name: 'remove_duplicates',
  summary: 'Drops terms that came before at the same position.',
  options: {},
  create: () => dropRepeats('position'),
});
