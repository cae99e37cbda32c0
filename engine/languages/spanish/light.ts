// Jacques Savoy, "Report on CLEF-2001 experiments".
import { suffixes } from '../stemming/affix-rules.ts';
import { foldVowels } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const MIN_LENGTH = 5;

const genderAndNumber = suffixes([
  ['a e o as es os', ''],
  ['eses', 'es'],
  ['ces', 'z'],
]);

export const stemLightSpanish = defineStemmer((word) => {
  if (word.length < MIN_LENGTH) return;
  foldVowels(word);
  genderAndNumber(word);
});
