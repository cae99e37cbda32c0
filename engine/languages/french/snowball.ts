// https://snowballstem.org/algorithms/french/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { KEEP, prefixes, suffixes } from '../stemming/affix-rules.ts';
import {
  after,
  afterLetterOutside,
  all,
  type Condition,
  either,
  inR1,
  inR2,
  inRV,
  not,
} from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { afterVowel, markRegions, RV } from '../stemming/regions.ts';
import { afterInRV, afterNonVowelInRV, DELETE_IN_R2, DELETE_IN_RV, deleteInR2 } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute, translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiouyâàëéêèïîôûù');
const Y = letters('y');
const I_OR_U = letters('iu');
const ACCENTED_E = letters('éè');

/** A vowel before this letter would make a consonant of it. */
function canGlide(word: Word, at: number): boolean {
  return word.isIn(at, Y) || (word.isIn(at, I_OR_U) && word.isIn(at + 1, VOWELS));
}

/** Of a y and a glide that follows it, it is the glide that becomes the consonant. */
const isConsonant: Condition = (word, at) =>
  word.isIn(at - 1, VOWELS)
    ? canGlide(word, at)
    : word.endsWith('qu', at + 1) || (word.isIn(at, Y) && word.isIn(at + 1, VOWELS) && !canGlide(word, at + 1));

const markConsonants = translate('iuy', 'IUY', isConsonant);
const markDiaereses = substitute([
  ['ë', 'He'],
  ['ï', 'Hi'],
]);
/** A quirk: these capitals are taken for marks even where they came with the term. */
const unmark = substitute([
  ['I', 'i'],
  ['U', 'u'],
  ['Y', 'y'],
  ['He', 'ë'],
  ['Hi', 'ï'],
  ['H', ''],
]);

const hasShortBeginning = prefixes([['par col tap', KEEP]]);

function startOfRV(word: Word): number {
  const followsThirdLetter = (word.isIn(0, VOWELS) && word.isIn(1, VOWELS)) || hasShortBeginning(word);
  return followsThirdLetter ? Math.min(3, word.length) : afterVowel(word, VOWELS, 1);
}

const reduceIc = suffixes([['ic', DELETE_IN_R2, 'iqU']]);
const beforeEment = suffixes([
  ['iv', { ...DELETE_IN_R2, next: deleteInR2('at') }],
  ['eus', DELETE_IN_R2, { when: inR1, to: 'eux' }],
  ['abl iqU', DELETE_IN_R2],
  ['ièr Ièr', { when: inRV, to: 'i' }],
]);
const beforeIte = suffixes([
  ['abil', DELETE_IN_R2, 'abl'],
  ['ic', DELETE_IN_R2, 'iqU'],
  ['iv', DELETE_IN_R2],
]);

const standardSuffix = suffixes([
  ['ance ances iqUe iqUes isme ismes able ables iste istes eux', DELETE_IN_R2],
  ['ateur ateurs ation ations atrice atrices', { ...DELETE_IN_R2, next: reduceIc }],
  ['logie logies', { when: inR2, to: 'log' }],
  ['usion usions ution utions', { when: inR2, to: 'u' }],
  ['ence ences', { when: inR2, to: 'ent' }],
  ['ement ements', { ...DELETE_IN_RV, next: beforeEment }],
  ['ité ités', { ...DELETE_IN_R2, next: beforeIte }],
  ['if ifs ive ives', { ...DELETE_IN_R2, next: deleteInR2('at', reduceIc) }],
  ['eaux', 'eau'],
  ['aux', { when: inR1, to: 'al' }],
  ['euse euses', DELETE_IN_R2, { when: inR1, to: 'eux' }],
  ['issement issements', { when: all(inR1, afterLetterOutside(VOWELS)), to: '' }],
]);

/** These adverbs are made from participles, so the steps for verbs still follow. */
const adverbSuffix = suffixes([
  ['amment', { when: inRV, to: 'ant' }],
  ['emment', { when: inRV, to: 'ent' }],
  ['ment ments', { when: (word, at) => at > word.rv && word.isIn(at - 1, VOWELS), to: '' }],
  // These had their turn as standard suffixes.
  ['ement ements', KEEP],
]);

const I_VERB_ENDINGS = `
  i ie ies ir ira iraIent irai irais irait iras irent irez iriez irions irons iront is issaIent issais issait
  issant issante issantes issants isse issent isses issez issiez issions issons it îmes ît îtes`;
const iVerbSuffix = suffixes([[I_VERB_ENDINGS, '']], {
  within: RV,
  when: all(afterNonVowelInRV(VOWELS), not(after('H'))),
});

const otherVerbSuffix = suffixes(
  [
    ['ions', DELETE_IN_R2],
    ['er era eraIent erai erais erait eras erez eriez erions erons eront ez iez èrent é ée ées és', ''],
    [
      'a aIent ai ais ait ant ante antes ants as asse assent asses assiez assions âmes ât âtes',
      { to: '', next: suffixes([['e', DELETE_IN_RV]]) },
    ],
  ],
  { within: RV },
);

const mendLastLetter = suffixes([
  ['Y', 'i'],
  ['ç', 'c'],
]);
const residualS = suffixes([['s', '']], { when: either(after('Hi'), afterLetterOutside(letters('aiouès'))) });
const residualSuffix = suffixes(
  [
    ['ion', { when: all(inR2, afterInRV('s t')), to: '' }],
    ['ier ière Ier Ière', 'i'],
    ['e', ''],
  ],
  { within: RV },
);
const undouble = suffixes([['enn onn ett ell eill', { next: (word) => word.removeLast() }]]);

function unaccent(word: Word): void {
  const at = word.lastIn(VOWELS);
  if (at < word.length - 1 && word.isIn(at, ACCENTED_E)) word.replace(at, at + 1, 'e');
}

function removeEnding(word: Word): boolean {
  if (standardSuffix(word)) return true;
  adverbSuffix(word);
  return iVerbSuffix(word) || otherVerbSuffix(word);
}

export const stemSnowballFrench = defineStemmer((word) => {
  markConsonants(word);
  markDiaereses(word);
  markRegions(word, VOWELS);
  word.rv = startOfRV(word);
  if (removeEnding(word)) {
    mendLastLetter(word);
  } else {
    residualS(word);
    residualSuffix(word);
  }
  undouble(word);
  unaccent(word);
  unmark(word);
});
