// "Light Stemming for Arabic Information Retrieval" by Larkey, Ballesteros and Connell, as Lucene has it.
import { prefixes } from '../stemming/affix-rules.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { removeEachOf } from './suffix-sequence.ts';

const removePrefix = prefixes(
  [
    ['ال وال بال كال فال لل', { when: (word, at) => word.length - at >= 2, to: '' }],
    ['و', { when: (word, at) => word.length - at >= 3, to: '' }],
  ],
  { orShorter: true },
);
const removeSuffixes = removeEachOf('ها ان ات ون ين يه ية ه ة ي');

export const stemArabic = defineStemmer((word) => {
  removePrefix(word);
  removeSuffixes(word);
});
