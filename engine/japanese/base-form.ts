import { defineFilter } from '../component/define.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { BASE_FORM } from './attributes.ts';
import { japaneseMorphology } from './morphology.ts';

export const kuromojiBaseform = defineFilter({
  name: 'kuromoji_baseform',
  summary: 'Replaces an inflected Japanese word by its dictionary form: 泳い gives 泳ぐ.',
  options: {},
  create: () =>
    eachToken((token, { budget }) => {
      const baseForm = token.keyword ? null : (japaneseMorphology(token)?.baseForm ?? null);
      if (baseForm === null) return;
      budget.makeText(Math.max(0, baseForm.length - token.term.length));
      token.term = baseForm;
    }),
  attributes: [BASE_FORM, KEYWORD],
});
