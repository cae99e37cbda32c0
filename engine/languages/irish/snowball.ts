// https://snowballstem.org/algorithms/irish/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { prefixes, suffixes } from '../stemming/affix-rules.ts';
import { letters } from '../stemming/letters.ts';
import { afterVowel, markRegions } from '../stemming/regions.ts';
import { DELETE_IN_R1, DELETE_IN_R2, DELETE_IN_RV } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('aeiouáéíóú');

const undoInitialMutation = prefixes([
  ["b' d' h- m' n- t-", ''],
  ['bh mb', 'b'],
  ['ch gc', 'c'],
  ['dh nd', 'd'],
  ["bhf d'fh fh", 'f'],
  ['gh ng', 'g'],
  ['mh', 'm'],
  ['bp ph', 'p'],
  ['sh ts', 's'],
  ['dt th', 't'],
]);
const nounSuffix = suffixes([
  ['abh aibh aimh amh aíocht aíochta eabh eamh ibh imh íocht íochta', DELETE_IN_R1],
  ['aire airí ire irí', DELETE_IN_R2],
]);
const derivationalSuffix = suffixes([
  ['ach acht achta achtúil each eacht eachta eachtúil', DELETE_IN_R2],
  ['arcacht arcachta arcachtaí', 'arc'],
  ['gineach gineas ginis', 'gin'],
  ['grafaíoch grafaíocht grafaíochta grafaíochtaí', 'graf'],
  ['paite patach patacha pataigh', 'paite'],
  ['óideach óideacha óidigh', 'óid'],
]);
const verbSuffix = suffixes([
  ['aimid aímid faidh fidh imid ímid', DELETE_IN_RV],
  ['adh ain eadh tar tear áil', DELETE_IN_R1],
]);

export const stemSnowballIrish = defineStemmer((word) => {
  undoInitialMutation(word);
  markRegions(word, VOWELS);
  word.rv = afterVowel(word, VOWELS);
  nounSuffix(word);
  derivationalSuffix(word);
  verbSuffix(word);
});
