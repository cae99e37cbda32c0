import { defineFilter } from '../component/define.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';

export const classic = defineFilter({
  name: 'classic',
  summary: "Removes the possessive 's and the dots of acronyms from the tokens of the classic tokenizer.",
  options: {},
  create: () =>
    eachToken((token) => {
      const { term, type } = token;
      if (type === '<ACRONYM>') token.term = term.replaceAll('.', '');
      else if (type === '<APOSTROPHE>' && (term.endsWith("'s") || term.endsWith("'S"))) token.term = term.slice(0, -2);
    }),
});
