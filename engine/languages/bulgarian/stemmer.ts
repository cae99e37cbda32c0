// Savoy, "Searching Strategies for the Bulgarian Language" (2007).
import { suffixes } from '../stemming/affix-rules.ts';
import { all, not, stemOfAtLeast } from '../stemming/conditions.ts';
import { leaving } from '../stemming/leaving.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const YA = 'я'.charCodeAt(0);

/** The plural has "е" where the singular has "я", as in "промени" and "промяна". */
const hasAlternatingVowel = (word: Word): boolean => word.length > 5 && word.startsWith('е', word.length - 3);

const removeIshta = suffixes([['ища', leaving(3)]]);
const removeArticle = suffixes(
  [
    ['ият ът то те та ия', leaving(4)],
    ['ят', leaving(3)],
  ],
  { orShorter: true },
);
const removePlural = suffixes(
  [
    ['овци', leaving(3, 'о')],
    ['ища', leaving(3)],
    ['ове та', leaving(4)],
    ['еве', leaving(4, 'й')],
    ['ци', leaving(4, 'к')],
    ['зи', leaving(4, 'г')],
    ['си', { when: all(stemOfAtLeast(3), not(hasAlternatingVowel)), to: 'х' }],
    ['и', { when: hasAlternatingVowel, to: '', next: (word) => word.set(word.length - 2, YA) }, leaving(4)],
  ],
  { orShorter: true },
);
const removeFinalVowels = suffixes([
  ['а о е я', leaving(3)],
  ['ая оя ея', leaving(2)],
]);
const contractEn = suffixes([['ен', leaving(3, 'н')]]);

function removeFleetingVowel(word: Word): void {
  const at = word.length - 2;
  if (at >= 4 && word.startsWith('ъ', at)) word.replace(at, at + 1, '');
}

export const stemBulgarian = defineStemmer((word) => {
  if (removeIshta(word)) return;
  removeArticle(word);
  removePlural(word);
  removeFinalVowels(word);
  contractEn(word);
  removeFleetingVowel(word);
});
