// Savoy, "Report on CLEF-2003 monolingual tracks".
import { type Outcome, suffixes } from '../stemming/affix-rules.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';

const STOPS = letters('kpt');
const OR_SHORTER = { orShorter: true };

/** Every rule asks only that the whole word be long enough. */
const ifLongerThan = (length: number, to = ''): Outcome => ({ when: (word) => word.length > length, to });

const removeAccents = translate('äåö', 'aao');
const removeClitic = suffixes([['kin ko', ifLongerThan(8)]]);
const removeDerivation = suffixes([['dellinen dellisuus', ifLongerThan(11)]]);
const removeOuterEnding = suffixes([
  ['lla tse sti ni', ifLongerThan(5)],
  ['aa', ifLongerThan(5, 'a')],
]);
const removeCase = suffixes(
  [
    ['nnen ntena', ifLongerThan(8, 's')],
    ['tten eiden', ifLongerThan(8)],
    ['den ksen', ifLongerThan(6, 's')],
    ['neen niin seen teen inen han hen hin hon hun hyn ssa sta lla lta tta ksi lle', ifLongerThan(6)],
    ['na ne nei', ifLongerThan(5)],
    ['ja ta a an en in on un yn n', ifLongerThan(4)],
  ],
  OR_SHORTER,
);
const restoreKsi = suffixes([['hde', ifLongerThan(5, 'ksi')]]);
const removeNumber = suffixes(
  [
    ['ei at', ifLongerThan(4)],
    ['t s j e a i', ifLongerThan(3)],
  ],
  OR_SHORTER,
);
const removeStemVowel = suffixes([['e o u', ifLongerThan(8)]]);
const removeFinalI = suffixes([['i', ifLongerThan(4)]]);

/** Undoes consonant gradation: each run of k, p or t becomes one letter. */
function shortenStops(word: Word): void {
  let kept = 1;
  for (let i = 1; i < word.length; i++) {
    const letter = word.at(i);
    if (letter !== word.at(kept - 1) || !STOPS.has(letter)) word.set(kept++, letter);
  }
  word.replaceFrom(kept, '');
}

export const stemLightFinnish = defineStemmer((word) => {
  if (word.length < 4) return;
  removeAccents(word);
  while (removeClitic(word));
  removeDerivation(word);
  removeOuterEnding(word);
  removeCase(word);
  restoreKsi(word);
  removeNumber(word);
  removeStemVowel(word);
  removeFinalI(word);
  if (word.length > 4) shortenStops(word);
});
