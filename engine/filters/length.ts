import { defineFilter } from '../component/define.ts';
import { integer, MAX_INT } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';

export const length = defineFilter({
  name: 'length',
  summary: 'Keeps tokens whose length is within a range.',
  options: { min: integer(0, { min: 0 }), max: integer(MAX_INT) },
  compile({ min, max }) {
    if (min > max) throw invalid(`[min] is ${min}, which is above [max] of ${max}`);
    return { min, max };
  },
  create: ({ min, max }) => keepTokens(({ term }) => term.length >= min && term.length <= max),
});
