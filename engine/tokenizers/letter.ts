import { defineTokenizer } from '../component/define.ts';
import { isLetter } from '../text/unicode.ts';
import { characterRuns } from './character-runs.ts';

export const letterTokenizer = defineTokenizer({
  name: 'letter',
  summary: 'Splits text at every character that is not a letter.',
  options: {},
  create: () => characterRuns(isLetter),
});
