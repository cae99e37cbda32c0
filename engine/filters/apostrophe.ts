import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';

export const apostrophe = defineFilter({
  name: 'apostrophe',
  summary: 'Cuts each term at its first apostrophe, where Turkish starts the suffixes of a name.',
  options: {},
  create: () =>
    mapTerms((term) => {
      const index = indexOfApostrophe(term);
      return index < 0 ? term : term.slice(0, index);
    }),
});

/** The place of the first ' or ’, or -1. */
export function indexOfApostrophe(term: string): number {
  for (let i = 0; i < term.length; i++) {
    const unit = term.charCodeAt(i);
    if (unit === 0x27 || unit === 0x2019) return i;
  }
  return -1;
}
