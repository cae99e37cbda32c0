import { defineFilter } from '../component/define.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { expandTokens } from '../pipeline/filter-shapes.ts';
import { copyToken } from '../pipeline/token.ts';

export const keywordRepeat = defineFilter({
  name: 'keyword_repeat',
  summary: 'Gives each token twice: as a keyword, which stemmers leave alone, and as a plain token.',
  options: {},
  synonymRules: 'refuse',
  attributes: [KEYWORD],
  create: () =>
    expandTokens((token, emit) => {
      const plain = copyToken(token, token.term, 0);
      token.keyword = true;
      plain.keyword = false;
      emit(token);
      emit(plain);
    }),
});
