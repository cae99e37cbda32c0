import { defineFilter } from '../component/define.ts';
import { integer, required } from '../component/options.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { stemTerms } from '../pipeline/filter-shapes.ts';

export const truncate = defineFilter({
  name: 'truncate',
  summary: 'Cuts terms to a length, and leaves keywords whole.',
  options: { length: required(integer(undefined, { min: 1 })) },
  preset: { length: 10 },
  example: { length: 3 },
  normalizer: true,
  attributes: [KEYWORD],
  // A quirk: the length is in UTF-16 units, so the cut may split a surrogate pair.
  create: ({ length }) => stemTerms((term) => term.slice(0, length)),
});
