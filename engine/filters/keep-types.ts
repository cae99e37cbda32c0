import { defineFilter } from '../component/define.ts';
import { choice, list, required } from '../component/options.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';

export const keepTypes = defineFilter({
  name: 'keep_types',
  summary: 'Keeps, or drops, the tokens of the given types.',
  options: { types: required(list(undefined)), mode: choice(['include', 'exclude'], 'include') },
  example: { types: ['<NUM>'], mode: 'exclude' },
  compile: ({ types, mode }) => ({ types: new Set(types), include: mode === 'include' }),
  create: ({ types, include }) => keepTokens(({ type }) => types.has(type) === include),
});
