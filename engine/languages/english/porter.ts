// Porter's algorithm with its author's later departures: -bli for -abli, -logi, and words of two letters left alone.
import { suffixes } from '../stemming/affix-rules.ts';
import { after, type Condition } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { removePlural, restoreE, STEP_2, STEP_3, STEP_4 } from './porter-rules.ts';

const VOWELS = letters('aeiou');
const WXY = letters('wxy');
const LSZ = letters('lsz');
const Y = 0x79;

/** A y is a vowel after a consonant, so along a run of them the two kinds take turns. */
function isVowel(word: Word, index: number): boolean {
  let start = index;
  while (word.at(start) === Y) start--;
  const startsOnVowel = start < 0 || word.isIn(start, VOWELS);
  return startsOnVowel === ((index - start) % 2 === 0);
}

/** The paper's m, up to the 2 that its rules can tell apart: how often a consonant follows a vowel before `end`. */
function measure(word: Word, end: number): number {
  let count = 0;
  let afterVowel = false;
  for (let i = 0; i < end && count < 2; i++) {
    const letter = word.at(i);
    const vowel: boolean = letter === Y ? i > 0 && !afterVowel : VOWELS.has(letter);
    if (afterVowel && !vowel) count++;
    afterVowel = vowel;
  }
  return count;
}

const measureAbove0: Condition = (word, at) => measure(word, at) > 0;
const measureAbove1: Condition = (word, at) => measure(word, at) > 1;

/** The paper's *v*. */
const hasVowel: Condition = (word, at) => {
  for (let i = 0; i < at; i++) if (isVowel(word, i)) return true;
  return false;
};

/** The paper's *o: consonant, vowel, and a consonant other than w, x or y. */
const endsShort: Condition = (word, at) =>
  at >= 3 && !word.isIn(at - 1, WXY) && !isVowel(word, at - 1) && isVowel(word, at - 2) && !isVowel(word, at - 3);

function mendStem(word: Word): void {
  if (restoreE(word)) return;
  const last = word.length - 1;
  if (word.endsInDouble() && !isVowel(word, last)) {
    if (!word.isIn(last, LSZ)) word.removeLast();
  } else if (endsShort(word, word.length) && measure(word, word.length) === 1) {
    word.append('e');
  }
}

const step1b = suffixes([
  ['eed', { when: measureAbove0, to: 'ee' }],
  ['ed ing', { when: hasVowel, to: '', next: mendStem }],
]);
const step1c = suffixes([['y', 'i']], { when: hasVowel });
const step2 = suffixes([...STEP_2, ['bli', 'ble'], ['eli', 'e'], ['logi', 'log']], { when: measureAbove0 });
const step3 = suffixes([...STEP_3, ['ative', '']], { when: measureAbove0 });
const step4 = suffixes([...STEP_4, ['ou', '']], { when: measureAbove1 });
const step5a = suffixes([['e', '']], { when: (word, at) => measure(word, at) > (endsShort(word, at) ? 1 : 0) });
const step5b = suffixes([['l', { when: measureAbove1, to: '' }]], { when: after('l') });

const removeSuffixes = inTurn(removePlural, step1b, step1c, step2, step3, step4, step5a, step5b);

export const stemPorter = defineStemmer((word) => {
  if (word.length > 2) removeSuffixes(word);
});
