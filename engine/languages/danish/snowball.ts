// As of Snowball 2.2: https://snowballstem.org/algorithms/danish/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after } from '../stemming/conditions.ts';
import { markGermanicRegions } from '../stemming/germanic-regions.ts';
import { letters } from '../stemming/letters.ts';
import { R1 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiouyæåø');
const CONSONANTS = letters('bcdfghjklmnpqrstvwxz');

const removeInflection = suffixes(
  [
    ['e en ens ene enes er ers ere eres eren erens erer erne ernes es et ets', ''],
    ['ende endes ered erede erende erendes eret erets', ''],
    ['hed heds heden hedens heder ethed', ''],
    ['s', { when: after('a b c d f g h j k l m n o p r t v y z å'), to: '' }],
  ],
  { within: R1 },
);
const shortenConsonantPair = suffixes([['gd dt gt kt', { next: (word) => word.removeLast() }]], { within: R1 });
const removeSuperlative = suffixes([['igst', 'ig']]);
const removeDerivation = suffixes(
  [
    ['ig lig elig els', { to: '', next: shortenConsonantPair }],
    ['løst', 'løs'],
  ],
  { within: R1 },
);

function undouble(word: Word): void {
  const last = word.length - 1;
  if (last >= word.r1 && word.isIn(last, CONSONANTS) && word.endsInDouble()) word.removeLast();
}

export const stemSnowballDanish = defineStemmer((word) => {
  markGermanicRegions(word, VOWELS);
  removeInflection(word);
  shortenConsonantPair(word);
  removeSuperlative(word);
  removeDerivation(word);
  undouble(word);
});
