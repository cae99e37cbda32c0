import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { itemsOf } from '../stemming/letters.ts';
import { inTurn } from '../stemming/sequence.ts';
import type { Step } from '../stemming/stemmer.ts';

/** Goes once through a list of suffixes, and removes each one that ends the word by then and leaves two letters. */
export function removeEachOf(list: string): Step {
  return inTurn(...itemsOf(list).map((suffix) => suffixes([[suffix, '']], { when: stemOfAtLeast(2) })));
}
