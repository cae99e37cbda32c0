import { defineTokenizer } from '../component/define.ts';
import { isWhitespace } from '../text/unicode.ts';
import { characterRuns, MAX_RUN_LENGTH_OPTION } from './character-runs.ts';

const isNotWhitespace = (codePoint: number): boolean => !isWhitespace(codePoint);

export const whitespaceTokenizer = defineTokenizer({
  name: 'whitespace',
  summary: 'Splits text at white space.',
  options: { max_token_length: MAX_RUN_LENGTH_OPTION },
  create: ({ max_token_length }) => characterRuns(isNotWhitespace, max_token_length),
});
