// What the stemmers of the Romance languages, and of their neighbours, have in common.
import { lazy } from '../../lazy.ts';
import { type Outcome, suffixes } from './affix-rules.ts';
import { AffixTable } from './affix-table.ts';
import { type Condition, inR1, inR2, inRV } from './conditions.ts';
import type { Letters } from './letters.ts';
import { afterNonVowel, afterVowel, markRegions } from './regions.ts';
import type { Step } from './stemmer.ts';
import { translate } from './substitutions.ts';
import type { Word } from './word.ts';

export const DELETE_IN_R1: Outcome = { when: inR1, to: '' };
export const DELETE_IN_R2: Outcome = { when: inR2, to: '' };
export const DELETE_IN_RV: Outcome = { when: inRV, to: '' };

/** The step "if preceded by one of these, delete it if in R2", and then, if it was deleted, `next`. */
export function deleteInR2(list: string, next?: Step): Step {
  return suffixes([[list, { ...DELETE_IN_R2, next }]]);
}

/** "Preceded by" one of a list of texts, which must itself be in RV. */
export function afterInRV(list: string): Condition {
  const table = lazy(() => new AffixTable('suffix', [[list, true]]));
  return (word, at) => table().longest(word, word.rv, at) !== undefined;
}

export function afterNonVowelInRV(vowels: Letters): Condition {
  return (word, at) => at > word.rv && word.isOutside(at - 1, vowels);
}

/** Where the RV of Spanish starts, which several other languages borrow. */
function romanceRV(word: Word, vowels: Letters): number {
  if (!word.isIn(1, vowels)) return afterVowel(word, vowels, 2);
  return word.isIn(0, vowels) ? afterNonVowel(word, vowels, 2) : Math.min(3, word.length);
}

export function markRomanceRegions(word: Word, vowels: Letters): void {
  markRegions(word, vowels);
  word.rv = romanceRV(word, vowels);
}

/** Puts i and u between vowels into upper case, so that they count as consonants. */
export function markGlides(vowels: Letters): Step {
  return translate('iu', 'IU', (word, at) => word.isIn(at - 1, vowels) && word.isIn(at + 1, vowels));
}

export const unmarkGlides = translate('IU', 'iu');

/** The accents that Savoy's light stemmers for Spanish and Italian remove. */
export const foldVowels = translate('àáâäèéêëìíîïòóôöùúûü', 'aaaaeeeeiiiioooouuuu');
