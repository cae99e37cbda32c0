// As it stood between Snowball 2.2 and 3.0: https://snowballstem.org/algorithms/swedish/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after } from '../stemming/conditions.ts';
import { markGermanicRegions } from '../stemming/germanic-regions.ts';
import { letters } from '../stemming/letters.ts';
import { R1 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('aeiouyäåö');

const removeInflection = suffixes(
  [
    ['a as ad ade ades at ande andes anden andet ar are aren arens arna arnas arne ast aste', ''],
    ['e es en ens er ern erns erna ernas or orna ornas', ''],
    ['het heten hetens heter heterna', ''],
    ['s', { when: after('b c d f g h j k l m n o p r t v y'), to: '' }],
  ],
  { within: R1 },
);
const shortenConsonantPair = suffixes([['dd gd nn dt gt kt tt', { next: (word) => word.removeLast() }]], {
  within: R1,
});
const removeDerivation = suffixes(
  [
    ['ig lig els', ''],
    ['öst', { when: after('i k l n p r t u v'), to: 'ös' }],
    ['fullt', 'full'],
  ],
  { within: R1 },
);

export const stemSnowballSwedish = defineStemmer((word) => {
  markGermanicRegions(word, VOWELS);
  removeInflection(word);
  shortenConsonantPair(word);
  removeDerivation(word);
});
