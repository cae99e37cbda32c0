// Lucene's light stemmer for Sorani Kurdish.
import { suffixes } from '../stemming/affix-rules.ts';
import { after, stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const removePostposition = suffixes(
  [
    ['دا ەوە', ''],
    ['ا', { when: after('ن'), to: '' }],
  ],
  { when: stemOfAtLeast(4) },
);
const removePossessive = suffixes([['مان یان تان', '']], { when: stemOfAtLeast(4) });
const removeInflection = suffixes(
  [
    // Indefinite singular, with and without the ezafe
    ['ێکی یەکی ێک یەک', ''],
    // Definite
    ['ەکە کە ەکان کان', ''],
    // Indefinite plural, with and without the ezafe
    ['یانی انی یان ان', ''],
    // Demonstrative
    ['یانە انە ە', ''],
    ['یە', { when: after('ا ە'), to: '' }],
    // The ezafe alone
    ['ی', ''],
  ],
  { when: stemOfAtLeast(4), orShorter: true },
);

export const stemSorani = defineStemmer((word) => {
  removePostposition(word);
  removePossessive(word);
  removeInflection(word);
});
