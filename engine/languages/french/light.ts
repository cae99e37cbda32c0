// Jacques Savoy, "Light stemming approaches for the French, Portuguese, German and Hungarian languages" (2006).
import { isLetter } from '../../text/unicode.ts';
import { suffixes } from '../stemming/affix-rules.ts';
import { leaving } from '../stemming/leaving.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import { trimFinalLetters } from './final-letters.ts';

/** Shorter words keep their accents, double letters and final letters. */
const MIN_LENGTH_TO_NORMALIZE = 5;

const pluralInX = suffixes([
  ['eaux', leaving(2, 'eau')],
  ['aux', leaving(3, 'al')],
  ['x', leaving(5)],
]);
const finalX = suffixes([['x', leaving(3)]]);
const finalS = suffixes([['s', leaving(3)]]);

const adverbOrAgentOrFeminine = suffixes(
  [
    ['issement', leaving(2, 'ir')],
    ['issant', leaving(3, 'ir')],
    ['ivement', leaving(1, 'if')],
    ['ement', leaving(2, 'e')],
    ['ficatrice ficateur', leaving(3, 'fier')],
    ['catrice cateur', leaving(3, 'quer')],
    ['atrice ateur', leaving(3, 'er')],
    ['trice', leaving(3, 'ter'), leaving(2, 'teur')],
    ['teuse teur', leaving(3, 'ter')],
    ['ième', leaving(2)],
    ['euse', leaving(2, 'eu')],
    ['ère', leaving(6, 'er')],
    ['ive', leaving(5, 'if')],
    ['folle', 'fou'],
    ['molle', 'mou'],
    ['nnelle', leaving(4, 'n')],
    ['nnel', leaving(6, 'n')],
    ['ète', leaving(2, 'et')],
  ],
  { orShorter: true },
);

const adjective = suffixes([['ique', leaving(5)]]);
const noun = suffixes(
  [
    ['esse', leaving(5, 'e')],
    ['inage', leaving(3, 'in')],
    ['ualisation', leaving(3, 'uel')],
    ['isation isateur', leaving(3)],
    ['ation ition', leaving(4)],
  ],
  { orShorter: true },
);

const foldAccents = translate('àáâèéêîôùûç', 'aaaeeeiouuc');
const finalIe = suffixes([['ie', leaving(3)]]);

function collapseRepeatedLetters(word: Word): void {
  let length = 1;
  for (let i = 1; i < word.length; i++) {
    const unit = word.at(i);
    if (unit === word.at(length - 1) && isLetter(unit)) continue;
    if (length < i) word.set(length, unit);
    length++;
  }
  word.removeLast(word.length - length);
}

export const stemLightFrench = defineStemmer((word) => {
  pluralInX(word);
  finalX(word);
  finalS(word);
  if (!adverbOrAgentOrFeminine(word)) {
    adjective(word);
    noun(word);
  }
  if (word.length < MIN_LENGTH_TO_NORMALIZE) return;
  foldAccents(word);
  collapseRepeatedLetters(word);
  finalIe(word);
  if (word.length >= MIN_LENGTH_TO_NORMALIZE) trimFinalLetters(word, 'ree');
});
