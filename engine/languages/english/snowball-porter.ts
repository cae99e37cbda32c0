// Porter's algorithm as it was published: https://snowballstem.org/algorithms/porter/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { inR1, inR2, stemContains } from '../stemming/conditions.ts';
import { markRegions } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { removePlural, STEP_2, STEP_3, STEP_4 } from './porter-rules.ts';
import {
  afterShortSyllable,
  markConsonantY,
  mendStem,
  removeFinalE,
  undoubleFinalL,
  unmarkY,
  VOWELS,
} from './snowball-steps.ts';

const step1b = suffixes([
  ['eed', { when: inR1, to: 'ee' }],
  ['ed ing', { when: stemContains(VOWELS), to: '', next: mendStem(afterShortSyllable) }],
]);
const step1c = suffixes([['y Y', 'i']], { when: stemContains(VOWELS) });
const step2 = suffixes([...STEP_2, ['abli', 'able'], ['eli', 'e']], { when: inR1 });
const step3 = suffixes([...STEP_3, ['ative', '']], { when: inR1 });
const step4 = suffixes([...STEP_4, ['ou', '']], { when: inR2 });
const step5a = removeFinalE(afterShortSyllable);
const removeSuffixes = inTurn(removePlural, step1b, step1c, step2, step3, step4, step5a, undoubleFinalL);

export const stemSnowballPorter = defineStemmer((word) => {
  const marked = markConsonantY(word);
  markRegions(word, VOWELS);
  removeSuffixes(word);
  if (marked) unmarkY(word);
});
