// https://snowballstem.org/algorithms/arabic/stemmer.html
import { KEEP, type Outcome, prefixes, suffixes } from '../stemming/affix-rules.ts';
import { all, before, type Condition, not } from '../stemming/conditions.ts';
import { leaving } from '../stemming/leaving.ts';
import { R1 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { simplifyHamzas, spellPlainly } from './snowball-spelling.ts';

const ARTICLES = 'ال لل بال كال';
const YEH = 'ي';

const removeObjectPronoun = suffixes([['ه ك ني نا ها هم هن كم كن هما كما كمو', leaving(3)]]);
const removePersonEnding = suffixes([
  ['ا ت ن ي نا تا تن تما', leaving(3)],
  ['ان ون ين', leaving(4)],
]);
const removeFinalPlural = suffixes([['وا تم', leaving(3)]]);
const removePluralBeforePronoun = suffixes([['و تمو', leaving(3)]]);

function removeVerbSuffixes(word: Word): boolean {
  if (!removeObjectPronoun(word)) return removeFinalPlural(word) || removePersonEnding(word);
  while (removeObjectPronoun(word));
  if (!removePersonEnding(word)) removePluralBeforePronoun(word);
  return true;
}

const removeFeminine = suffixes([['ة', leaving(3)]]);
const removePossessive = suffixes([['ي ك ه نا كم ها هن هم كما هما', leaving(3)]]);
const removeNoon = suffixes([['ن', leaving(5)]]);
const removeLongVowel = suffixes([['ا ي و', leaving(4)]]);
const removeFemininePlural = suffixes([['ات', leaving(3)]]);
const removeTeh = suffixes([['ت', leaving(3)]]);
const removeNumber = (word: Word): boolean => removeLongVowel(word) || removeFemininePlural(word) || removeTeh(word);

/** Removes the yeh that makes adjectives of nouns, if it stands before `end`. */
function removeNisba(word: Word, end = word.length): boolean {
  if (word.length < 3 || !word.endsWith(YEH, end)) return false;
  word.replace(end - 1, end, '');
  return true;
}

/** Says whether it came as far as a nisba. */
function removeNounSuffixes(word: Word, isDefinite: boolean): boolean {
  if (removeFeminine(word)) return removeNisba(word);
  // A quirk: where no ending precedes the possessive, the nisba is sought one letter further in.
  if (!isDefinite && removePossessive(word))
    return removeNisba(word, removeNumber(word) ? word.length : word.length - 1);
  if (removeNoon(word)) removeNumber(word);
  else if (isDefinite || !removeLongVowel(word)) removeFemininePlural(word);
  return removeNisba(word);
}

const dotAlefMaksura = suffixes([['ى', YEH]]);

// Prefixes are sought at R1, which moves past the letter that stays of a shortened prefix.
const AT_R1 = { within: R1 };

const longerThan =
  (length: number): Condition =>
  (word) =>
    word.length > length;

function shortenTo(letter: string, when: Condition): Outcome {
  return { when, to: letter, next: (word) => word.r1++ };
}

const mergeHamzas = prefixes(
  [
    ['أأ أؤ', shortenTo('أ', longerThan(3))],
    ['أآ', shortenTo('آ', longerThan(3))],
    ['أا', shortenTo('ا', longerThan(3))],
    ['أإ', shortenTo('إ', longerThan(3))],
  ],
  AT_R1,
);
const removeConjunction = prefixes([['ف و', { when: all(longerThan(3), not(before('ا'))), to: '' }]], AT_R1);
const removeArticle = prefixes([[ARTICLES, { when: (word, at) => word.length - (at - word.r1) >= 3, to: '' }]], AT_R1);
const removePreposition = prefixes(
  [
    ['ب', { when: longerThan(3), to: '' }],
    ['با', KEEP],
    ['بب', { when: longerThan(3), to: 'ب' }],
    ['كك', { when: longerThan(3), to: 'ك' }],
  ],
  AT_R1,
);
const removeFuture = prefixes(
  [...'يتنأ'].map((person) => [`س${person}`, shortenTo(person, longerThan(4))]),
  AT_R1,
);
const unifyTenthForm = prefixes([['يست نست تست', { when: longerThan(4), to: 'است' }]], AT_R1);

function removePrefixes(word: Word, isDefinite: boolean): void {
  word.r1 = 0;
  mergeHamzas(word);
  removeConjunction(word);
  if (removeArticle(word) || removePreposition(word) || isDefinite) return;
  removeFuture(word);
  unifyTenthForm(word);
}

const hasArticle = prefixes([[ARTICLES, { when: (word, at) => word.length - at >= 2 }]]);

export const stemSnowballArabic = defineStemmer((word) => {
  // A word with an article is no verb. A quirk: that is judged before the vowel marks go.
  const isDefinite = hasArticle(word);
  spellPlainly(word);
  const isVerb = !isDefinite && removeVerbSuffixes(word);
  if (!isVerb && !removeNounSuffixes(word, isDefinite)) dotAlefMaksura(word);
  removePrefixes(word, isDefinite);
  simplifyHamzas(word);
});
