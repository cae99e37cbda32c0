// What Snowball's two English algorithms share. Both write a y that is a consonant as Y while they work.
import { type SuffixStep, suffixes } from '../stemming/affix-rules.ts';
import { after, all, type Condition, either, inR1, inR2, not } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import { restoreE } from './porter-rules.ts';

export const VOWELS = letters('aeiouy');
const VOWELS_AND_WXY = letters('aeiouywxY');

export const markConsonantY = translate('y', 'Y', (word, at) => at === 0 || word.isIn(at - 1, VOWELS));

/** A quirk: a word in which some y was marked loses its own capital Ys too. */
export const unmarkY = translate('Y', 'y');

export const afterShortSyllable: Condition = (word, at) =>
  word.isOutside(at - 1, VOWELS_AND_WXY) && word.isIn(at - 2, VOWELS) && word.isOutside(at - 3, VOWELS);

const afterDouble = after('bb dd ff gg mm nn pp rr tt');

/** What follows the removal of -ed or -ing, given what counts as a short syllable and which doubles stay. */
export function mendStem(isShort: Condition, keepsDouble?: Condition): (word: Word) => void {
  return (word) => {
    if (restoreE(word)) return;
    const end = word.length;
    if (afterDouble(word, end)) {
      if (!keepsDouble?.(word, end)) word.removeLast();
    } else if (end === word.r1 && isShort(word, end)) {
      word.append('e');
    }
  };
}

export function removeFinalE(isShort: Condition): SuffixStep {
  return suffixes([['e', '']], { when: either(inR2, all(inR1, not(isShort))) });
}

export const undoubleFinalL = suffixes([['l', '']], { when: all(inR2, after('l')) });
