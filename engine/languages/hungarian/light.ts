// Savoy, "Light Stemming Approaches for the French, Portuguese, German and Hungarian Languages" (2006).
import { type Outcome, type Rule, type SuffixStep, suffixes } from '../stemming/affix-rules.ts';
import { afterLetterIn, afterLetterOutside, stemOfAtLeast } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouy');

const AFTER_VOWEL: Outcome = { when: afterLetterIn(VOWELS), to: '' };
const AFTER_CONSONANT: Outcome = { when: afterLetterOutside(VOWELS), to: '' };
const WITH_DOUBLED_CONSONANT: Outcome = {
  when: (word, at) => at >= 4 && word.endsInDouble(at) && word.isOutside(at - 1, VOWELS),
  to: '',
  next: (word) => word.removeLast(),
};

const step = (...rules: Rule[]): SuffixStep => suffixes(rules, { when: stemOfAtLeast(3), orShorter: true });

const removeAccents = translate('áéëíóöőõúüűũû', 'aeeioooouuuuu');
const cases = step(
  ['kent ban ben bol ert hez hoz nak nal nek nel rol tol val vel at ba be et ig ot ra re ul va ve', ''],
  ['al el a e', WITH_DOUBLED_CONSONANT],
  ['en on', AFTER_CONSONANT],
  ['n t', { when: stemOfAtLeast(4), to: '' }],
);
const possessives = step(
  ['itek itok ink id ik im i', ''],
  ['atok etek otok tek tok unk ad am ed em od om uk a e', AFTER_CONSONANT],
  ['juk ja je nk d m', AFTER_VOWEL],
);
const plurals = step(['ak ek ok k', '']);
const finalVowels = step(['a e i o', '']);
const removeSuffixes = inTurn(cases, possessives, plurals, finalVowels);

export const stemLightHungarian = defineStemmer((word) => {
  removeAccents(word);
  removeSuffixes(word);
});
