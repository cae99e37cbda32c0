// Çilden's stemmer, as of Snowball 2.2: https://snowballstem.org/algorithms/turkish/stemmer.html
// It is written here as the right-to-left state machines that it comes from: Eryiğit and Adalı, "An Affix Stripping
// Morphological Analyzer for Turkish" (2004).
import { lazy } from '../../lazy.ts';
import { KEEP, suffixes, wholeWords } from '../stemming/affix-rules.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { anyOf, NO_MATCH, pair, type Suffix, suffix, VOWELS } from './suffixes.ts';

type PredicateState = 'predicate' | 'beforeVerbPlural' | 'beforePerson' | 'beforeCopula' | 'verbStem';
type NounState =
  | 'noun'
  | 'beforeEquative'
  | 'beforeAblative'
  | 'beforeGenitive'
  | 'beforeGenitivePlural'
  | 'beforeOtherCase'
  | 'beforeCasePossessive'
  | 'beforeLocativeKi'
  | 'beforeGenitiveKi'
  | 'beforePossessive'
  | 'beforePlural';
type State = PredicateState | NounState | 'stem';

/** A suffix to remove, and the state that follows. It may lie before another suffix, which stays. */
type Transition = readonly [removed: Suffix, next: State, kept?: Suffix];

const NOTHING: Suffix = (_word, end) => end;
const INVARIABLE = { harmony: false };

function predicateMachine(plural: Suffix): Record<PredicateState, Transition[]> {
  const evidential = suffix('(y)mUş');
  const pastOrConditional = anyOf(suffix('(y)DU DUm DUn DUk'), suffix('(y)sA sAm sAn sAk', INVARIABLE));
  const person = anyOf(suffix('sUnUz', INVARIABLE), suffix('(y)Um Uz'), suffix('sUn'));
  const evidentialWithPerson = pair(evidential, anyOf(person, plural, NOTHING));
  const copula = suffix('DUr');
  return {
    predicate: [
      [anyOf(evidential, pastOrConditional, suffix('(y)ken', INVARIABLE)), 'stem'],
      [pair(evidentialWithPerson, suffix('casına cesine', INVARIABLE)), 'stem'],
      [plural, 'beforeVerbPlural'],
      [pair(pastOrConditional, suffix('nUz')), 'stem'],
      [person, 'beforePerson'],
      [copula, 'beforeCopula'],
    ],
    beforeVerbPlural: [[anyOf(copula, pastOrConditional, evidential, NOTHING), 'verbStem']],
    beforePerson: [[evidential, 'stem']],
    beforeCopula: [[evidentialWithPerson, 'stem']],
    verbStem: [],
  };
}

function nounMachine(plural: Suffix): Record<NounState, Transition[]> {
  const possessive = suffix('(U)m n mUz nUz', INVARIABLE);
  const his = suffix('(s)U');
  const their = suffix('ları leri', INVARIABLE);
  const genitive = suffix('(n)Un');
  const locative = suffix('DA');
  // The forms that cases take after a possessive of the third person.
  const nLocativeOrDative = suffix('ndA nA');
  const nAblativeOrAccusative = suffix('ndAn nU');
  const relative = suffix('ki', INVARIABLE);

  const byPlural: Transition = [plural, 'beforePlural'];
  const byPossessive: Transition = [possessive, 'beforePossessive'];
  const byAnyPossessive: Transition = [anyOf(possessive, his), 'beforePossessive'];
  const byTheir: Transition = [their, 'stem'];
  // -ki makes a new noun of one in the locative or the genitive, so suffixes can go round without end.
  const byKi: Transition[] = [
    [pair(locative, relative), 'beforeLocativeKi'],
    [pair(genitive, relative), 'beforeGenitiveKi'],
  ];
  return {
    noun: [
      byPlural,
      [suffix('(n)cA'), 'beforeEquative'],
      [pair(their, nLocativeOrDative), 'stem'],
      [pair(his, nLocativeOrDative), 'beforePossessive'],
      // A quirk: this case stays on the word, while the suffixes before it go.
      ...byKi.map(([removed, next]): Transition => [removed, next, nLocativeOrDative]),
      [pair(his, nAblativeOrAccusative), 'beforePossessive'],
      [NOTHING, 'stem', pair(their, nAblativeOrAccusative)],
      [suffix('DAn'), 'beforeAblative'],
      [anyOf(genitive, suffix('(y)lA')), 'beforeGenitive'],
      byTheir,
      ...byKi,
      [anyOf(locative, suffix('(y)U A')), 'beforeOtherCase'],
      byAnyPossessive,
    ],
    beforeEquative: [byTheir, byAnyPossessive, byPlural],
    beforeAblative: [byPossessive, byPlural, ...byKi],
    beforeGenitive: [[plural, 'beforeGenitivePlural'], byAnyPossessive, ...byKi],
    beforeGenitivePlural: [...byKi, byAnyPossessive],
    beforeOtherCase: [[possessive, 'beforeCasePossessive'], byPlural],
    beforeCasePossessive: [byPlural, ...byKi],
    beforeLocativeKi: [byPlural, byPossessive],
    beforeGenitiveKi: [byTheir, byAnyPossessive, ...byKi],
    beforePossessive: [byPlural],
    beforePlural: byKi,
  };
}

const MACHINE = lazy((): Record<State, Transition[]> => {
  const plural = suffix('lAr');
  return { ...predicateMachine(plural), ...nounMachine(plural), stem: [] };
});

/** Takes the first transition that fits, for as long as there is one, and gives the state that it ends in. */
function removeSuffixes(word: Word, first: State): State {
  const machine = MACHINE();
  let state = first;
  let start = word.length;
  let end = word.length;
  for (let i = 0; i < machine[state].length; ) {
    const [removed, next, kept] = machine[state][i++];
    const suffixEnd = kept === undefined ? start : kept(word, start);
    const suffixStart = suffixEnd === NO_MATCH ? NO_MATCH : removed(word, suffixEnd);
    if (suffixStart === NO_MATCH) continue;
    if (kept !== undefined) end = suffixEnd;
    start = suffixStart;
    state = next;
    i = 0;
  }
  word.replace(start, end, '');
  return state;
}

const D_OR_G = letters('dg');
const HIGH_VOWELS: Readonly<Record<string, string>> = { a: 'ı', e: 'i', o: 'u', ö: 'ü' };

/** Few words end in d or g, so such a stem has lost its own last vowel, as "kedim" does. */
function restoreVowel(word: Word): void {
  if (!word.isIn(word.length - 1, D_OR_G)) return;
  const last = word.lastIn(VOWELS);
  if (last < 0) return;
  const vowel = String.fromCharCode(word.at(last));
  word.append(HIGH_VOWELS[vowel] ?? vowel);
}

const isReserved = wholeWords([['ad soyad', KEEP]]);
const devoice = suffixes([
  ['b', 'p'],
  ['c', 'ç'],
  ['d', 't'],
  ['ğ', 'k'],
]);

export const stemSnowballTurkish = defineStemmer((word) => {
  const hasTwoSyllables = word.nextIn(VOWELS) < word.lastIn(VOWELS);
  if (!hasTwoSyllables || removeSuffixes(word, 'predicate') === 'verbStem') return;
  removeSuffixes(word, 'noun');
  if (isReserved(word)) return;
  restoreVowel(word);
  devoice(word);
});
