import { defineTokenizer } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { lowerCase } from '../text/strings.ts';
import { isLetter } from '../text/unicode.ts';
import { characterRuns } from './character-runs.ts';

export const lowercaseTokenizer = defineTokenizer({
  name: 'lowercase',
  summary: 'Splits text at every character that is not a letter, and lowercases the tokens.',
  options: {},
  create() {
    const split = characterRuns(isLetter);
    const lower = mapTerms(lowerCase);
    return (text, run) => lower(split(text, run), run);
  },
});
