// Jacques Savoy, "Light stemming approaches for the French, Portuguese, German and Hungarian languages" (2006).
import { isLetter } from '../../text/unicode.ts';
import { type Outcome, suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import { trimFinalLetters } from './final-letters.ts';

/** Shorter words keep their accents, double letters and final letters. */
const MIN_LENGTH_TO_NORMALIZE = 5;

/** The replacement of a suffix that has at least this many letters before it. */
function past(stemLength: number, to: string): Outcome {
  return { when: stemOfAtLeast(stemLength), to };
}

const pluralInX = suffixes([
  ['eaux', past(2, 'eau')],
  ['aux', past(3, 'al')],
  ['x', past(5, '')],
]);
const finalX = suffixes([['x', past(3, '')]]);
const finalS = suffixes([['s', past(3, '')]]);

const adverbOrAgentOrFeminine = suffixes(
  [
    ['issement', past(2, 'ir')],
    ['issant', past(3, 'ir')],
    ['ivement', past(1, 'if')],
    ['ement', past(2, 'e')],
    ['ficatrice ficateur', past(3, 'fier')],
    ['catrice cateur', past(3, 'quer')],
    ['atrice ateur', past(3, 'er')],
    ['trice', past(3, 'ter'), past(2, 'teur')],
    ['teuse teur', past(3, 'ter')],
    ['ième', past(2, '')],
    ['euse', past(2, 'eu')],
    ['ère', past(6, 'er')],
    ['ive', past(5, 'if')],
    ['folle', 'fou'],
    ['molle', 'mou'],
    ['nnelle', past(4, 'n')],
    ['nnel', past(6, 'n')],
    ['ète', past(2, 'et')],
  ],
  { orShorter: true },
);

const adjective = suffixes([['ique', past(5, '')]]);
const noun = suffixes(
  [
    ['esse', past(5, 'e')],
    ['inage', past(3, 'in')],
    ['ualisation', past(3, 'uel')],
    ['isation isateur', past(3, '')],
    ['ation ition', past(4, '')],
  ],
  { orShorter: true },
);

const foldAccents = translate('àáâèéêîôùûç', 'aaaeeeiouuc');
const finalIe = suffixes([['ie', past(3, '')]]);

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
