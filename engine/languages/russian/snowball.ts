// https://snowballstem.org/algorithms/russian/stemmer.html
import { type Outcome, type Rule, type SuffixStep, suffixes } from '../stemming/affix-rules.ts';
import type { Condition } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { afterSyllable, afterVowel, RV } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const VOWELS = letters('аеиоуыэюя');
const A_OR_YA = letters('ая');

// No step looks outside RV, even for the letter before an ending.
const endings = (...rules: Rule[]): SuffixStep => suffixes(rules, { within: RV });
const AFTER_A_OR_YA: Outcome = { when: (word, at) => at > word.rv && word.isIn(at - 1, A_OR_YA), to: '' };

/** Few words have an ending that asks, so R2 is found on demand. */
const inSecondRegion: Condition = (word, at) => at >= afterSyllable(word, VOWELS, afterSyllable(word, VOWELS));

const foldYo = translate('ё', 'е');
const perfectiveGerund = endings(['в вши вшись', AFTER_A_OR_YA], ['ив ивши ившись ыв ывши ывшись', '']);
const reflexive = endings(['ся сь', '']);
const participle = endings(['ем нн вш ющ щ', AFTER_A_OR_YA], ['ивш ывш ующ', '']);
const adjectival = endings([
  'ее ие ые ое ими ыми ей ий ый ой ем им ым ом его ого ему ому их ых ую юю ая яя ою ею',
  { to: '', next: participle },
]);
const verb = endings(
  ['ла на ете йте ли й л ем н ло но ет ют ны ть ешь нно', AFTER_A_OR_YA],
  ['ила ыла ена ейте уйте ите или ыли ей уй ил ыл им ым ен ило ыло ено ят ует уют ит ыт ены ить ыть ишь ую ю', ''],
);
const noun = endings([
  'а ев ов ие ье е иями ями ами еи ии и ией ей ой ий й иям ям ием ем ам ом о у ах иях ях ы ь ию ью ю ия ья я',
  '',
]);

const UNDOUBLE_N: Rule = ['нн', 'н'];
const steps2To4 = inTurn(
  endings(['и', '']),
  endings(['ост ость', { when: inSecondRegion, to: '' }]),
  endings(UNDOUBLE_N, ['ейш ейше', { to: '', next: endings(UNDOUBLE_N) }], ['ь', '']),
);

export const stemSnowballRussian = defineStemmer((word) => {
  foldYo(word);
  word.rv = afterVowel(word, VOWELS);
  if (!perfectiveGerund(word)) {
    reflexive(word);
    if (!adjectival(word) && !verb(word)) noun(word);
  }
  steps2To4(word);
});
