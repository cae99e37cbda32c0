import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer, type Stemmer } from '../stemming/stemmer.ts';

const removeGenitive = suffixes([['s', '']], { when: stemOfAtLeast(4) });

/** Removes a genitive -s, and then the longest of the endings that leaves three letters. */
export function lightStemmer(endings: string): Stemmer {
  const removeEnding = suffixes([[endings, '']], { when: stemOfAtLeast(3), orShorter: true });
  return defineStemmer((word) => {
    removeGenitive(word);
    removeEnding(word);
  });
}
