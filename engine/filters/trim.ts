import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { trimWhere } from '../text/strings.ts';
import { isWhitespace } from '../text/unicode.ts';

export const trim = defineFilter({
  name: 'trim',
  summary: 'Cuts white space from both ends of each term, and leaves its offsets.',
  options: {},
  normalizer: true,
  create: () => mapTerms((term) => trimWhere(term, isWhitespace)),
});
