// As of Snowball 2.2: https://snowballstem.org/algorithms/norwegian/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after, type Condition, either } from '../stemming/conditions.ts';
import { markGermanicRegions } from '../stemming/germanic-regions.ts';
import { letters } from '../stemming/letters.ts';
import { R1 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('aeiouyæåø');

const afterConsonantAndK: Condition = (word, at) => word.endsWith('k', at) && word.isOutside(at - 2, VOWELS);

const removeInflection = suffixes(
  [
    ['a as ande ane ar ast e es ede edes en ens ende endes ene enes er ers et ets', ''],
    ['het heten hetens hetene hetenes heter', ''],
    ['s', { when: either(after('b c d f g h j l m n o p r t v y z'), afterConsonantAndK), to: '' }],
    ['ert erte', 'er'],
  ],
  { within: R1 },
);
const shortenConsonantPair = suffixes([['dt vt', { next: (word) => word.removeLast() }]], { within: R1 });
const removeDerivation = suffixes([['ig eig lig elig leg eleg els lov elov slov hetslov', '']], { within: R1 });

export const stemSnowballNorwegian = defineStemmer((word) => {
  markGermanicRegions(word, VOWELS);
  removeInflection(word);
  shortenConsonantPair(word);
  removeDerivation(word);
});
