import { defineFilter } from '../component/define.ts';
import { boolean } from '../component/options.ts';
import { dropRepeats } from '../pipeline/filter-shapes.ts';

export const unique = defineFilter({
  name: 'unique',
  summary: 'Drops terms that came before, in the value or at the same position.',
  options: { only_on_same_position: boolean(false) },
  create: ({ only_on_same_position }) => dropRepeats(only_on_same_position ? 'position' : 'value'),
});
