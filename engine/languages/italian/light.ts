// Jacques Savoy, "Report on CLEF-2001 experiments".
import { suffixes } from '../stemming/affix-rules.ts';
import { foldVowels } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const MIN_LENGTH = 6;

const genderAndNumber = suffixes([['a e i o ia ie ii io he hi', '']]);

export const stemLightItalian = defineStemmer((word) => {
  if (word.length < MIN_LENGTH) return;
  foldVowels(word);
  genderAndNumber(word);
});
