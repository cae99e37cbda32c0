// Freienthal's stemmer, as it stood before Snowball 3.0: https://snowballstem.org/algorithms/estonian/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after, afterLetterIn, all, either, not, stemOfAtLeast } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { afterSyllable, R1 } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { stemIrregularVerb } from './irregular-verbs.ts';

const VOWELS = letters('aeiouõäöü');
const STOPS = letters('kpt');
const IN_R1 = { within: R1 };

const afterLongVowel = after('aa ee ii oo uu õõ ää öö üü');
/** The vowels that may stand outside a word's first syllable. */
const afterPlainVowel = after('a e i o u');
const afterStemVowel = either(afterPlainVowel, afterLongVowel);

const removeEmphasis = suffixes(
  [
    ['gi', { when: all(after('a c e i j l m n o q r u v w x õ ä ö ü'), not(afterLongVowel)), to: '' }],
    ['ki', { when: after('b d f g h k p s t z š ž'), to: '' }],
  ],
  { within: R1, when: stemOfAtLeast(4) },
);

const removeVerbEnding = suffixes(
  [
    ['sin sime site ksin ksid ksime ksite nuksin nuksid nuksime nuksite mata daks taks dakse takse', ''],
    ['akse', 'a'],
    ['n b me da', { when: afterLetterIn(VOWELS), to: '' }],
  ],
  IN_R1,
);

const unifyDerivation = suffixes(
  [
    ['lane lasi last lasse', 'lase'],
    ['line lisi list lisse', 'lise'],
    ['mine misi mist misse', 'mise'],
  ],
  IN_R1,
);
const removeCase = suffixes(
  [
    ['sse s st le l lt ks ta ga', { when: afterStemVowel, to: '' }],
    ['t', { when: stemOfAtLeast(4), to: '' }],
  ],
  IN_R1,
);
const removePlural = suffixes(
  [
    ['ike ikke ikkude', 'iku'],
    ['sid', { when: not(afterLongVowel), to: '' }],
    [
      'te',
      { when: not(stemOfAtLeast(4)), to: 't' },
      { when: after('las lis mis'), to: 'e' },
      { when: not(after('t')), to: '' },
    ],
    ['d de', { when: afterStemVowel, to: '' }],
  ],
  IN_R1,
);
const removeDegree = suffixes(
  [
    ['m mai', { when: afterPlainVowel, to: '' }],
    ['ma', ''],
  ],
  IN_R1,
);
const removeIPlural = suffixes([['i', { when: afterPlainVowel, to: '' }]], IN_R1);
const removeParticiple = suffixes([['nu tu du va', '']], IN_R1);
const removeNounEndings = inTurn(
  unifyDerivation,
  removeCase,
  removePlural,
  removeDegree,
  removeIPlural,
  removeParticiple,
);

/** Gives kk, pp and tt their weak grade before a final vowel in R1. */
function undoubleStop(word: Word): void {
  const last = word.length - 1;
  if (last >= word.r1 && word.isIn(last, VOWELS) && word.isIn(last - 1, STOPS) && word.endsInDouble(last)) {
    word.replace(last - 1, last, '');
  }
}

export const stemSnowballEstonian = defineStemmer((word) => {
  if (stemIrregularVerb(word)) return;
  word.r1 = afterSyllable(word, VOWELS);
  removeEmphasis(word);
  if (!removeVerbEnding(word)) removeNounEndings(word);
  undoubleStop(word);
});
