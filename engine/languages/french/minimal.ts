// Jacques Savoy, "A stemming procedure and stopword list for general French corpora" (1999).
import { suffixes } from '../stemming/affix-rules.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { trimFinalLetters } from './final-letters.ts';

const MIN_LENGTH = 6;

const pluralInX = suffixes([
  ['aux', 'al'],
  ['x', ''],
]);

export const stemMinimalFrench = defineStemmer((word) => {
  if (word.length >= MIN_LENGTH && !pluralInX(word)) trimFinalLetters(word, 'sreé');
});
