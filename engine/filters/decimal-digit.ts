import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { asciiDigits } from '../text/numerals.ts';

export const decimalDigit = defineFilter({
  name: 'decimal_digit',
  summary: 'Writes the decimal digits of every script as 0 to 9.',
  options: {},
  normalizer: true,
  create: () => mapTerms(asciiDigits),
});
