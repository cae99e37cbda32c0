// The light stemmer of Dolamic and Savoy, "Indexing and Stemming Approaches for the Czech Language" (2009).
import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const CASE_ENDINGS = `
  atech atům etem ětem
  ách ama ami ata aty ech ého emi ěmi ému ete ěte eti ěti ich ích iho ího ími imu ímu ové ovi ých ými
  ám at em ém es ím mi os ou ům us ým
  a á e é ě i í o u ů y ý`;

const removeCase = suffixes([[CASE_ENDINGS, '']], { when: stemOfAtLeast(3), orShorter: true });
const removePossessive = suffixes([['ov in ův', '']], { when: stemOfAtLeast(4) });
const hardenConsonant = suffixes([
  ['čt', 'ck'],
  ['št', 'sk'],
  ['c č', 'k'],
  ['z ž', 'h'],
]);

/** The vowel before the last letter changes with the case, as in "zámek, zámku" and "dům, domu". */
function levelVowel(word: Word): void {
  const at = word.length - 2;
  if (word.startsWith('e', at)) word.replace(at, at + 1, '');
  else if (at > 0 && word.startsWith('ů', at)) word.replace(at, at + 1, 'o');
}

export const stemCzech = defineStemmer((word) => {
  removeCase(word);
  removePossessive(word);
  if (!hardenConsonant(word)) levelVowel(word);
});
