// https://snowballstem.org/algorithms/portuguese/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after, all, inR1, inR2, inRV } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { RV } from '../stemming/regions.ts';
import { DELETE_IN_R2, deleteInR2, markRomanceRegions } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouáéíóúâêô');

/** A nasal vowel counts as a vowel and a consonant. */
const splitNasals = substitute([
  ['ã', 'a~'],
  ['õ', 'o~'],
]);
const joinNasals = substitute([
  ['a~', 'ã'],
  ['o~', 'õ'],
]);

const removeAt = deleteInR2('at');

const removeStandardSuffix = suffixes([
  [
    `eza ezas ico ica icos icas ismo ismos ável ível ista istas oso osa osos osas amento amentos imento imentos
     adora ador aça~o adoras adores aço~es ante antes ância`,
    DELETE_IN_R2,
  ],
  ['logia logias', { when: inR2, to: 'log' }],
  ['uça~o uço~es', { when: inR2, to: 'u' }],
  ['ência ências', { when: inR2, to: 'ente' }],
  [
    'amente',
    {
      when: inR1,
      to: '',
      next: suffixes([
        ['iv', { ...DELETE_IN_R2, next: removeAt }],
        ['os ic ad', DELETE_IN_R2],
      ]),
    },
  ],
  ['mente', { ...DELETE_IN_R2, next: deleteInR2('ante avel ível') }],
  ['idade idades', { ...DELETE_IN_R2, next: deleteInR2('abil ic iv') }],
  ['iva ivo ivas ivos', { ...DELETE_IN_R2, next: removeAt }],
  ['ira iras', { when: all(inRV, after('e')), to: 'ir' }],
]);

const VERB_SUFFIXES = `
  ada ida ia aria eria iria ará ara erá era irá ira ava asse esse isse aste este iste ei arei erei irei
  am iam ariam eriam iriam aram eram iram avam em arem erem irem assem essem issem ado ido ando endo indo
  ara~o era~o ira~o ar er ir as adas idas ias arias erias irias arás aras erás eras irás iras avas
  es ardes erdes irdes ares eres ires asses esses isses astes estes istes is ais eis íeis aríeis eríeis iríeis
  áreis areis éreis ereis íreis ireis ásseis ésseis ísseis áveis ados idos ámos amos áramos éramos íramos ávamos
  íamos aríamos eríamos iríamos emos aremos eremos iremos ássemos êssemos íssemos imos armos ermos irmos eu iu ou`;

const removeVerbSuffix = suffixes([[VERB_SUFFIXES, '']], { within: RV });
const removeIAfterC = suffixes([['i', '']], { when: all(inRV, after('c')) });
const removeResidualSuffix = suffixes([['os a i o á í ó', '']], { when: inRV });
const removeSilentVowel = suffixes(
  [
    ['u', { when: after('g'), to: '' }],
    ['i', { when: after('c'), to: '' }],
  ],
  { when: inRV },
);
const tidyEnding = suffixes([
  ['e é ê', { when: inRV, to: '', next: removeSilentVowel }],
  ['ç', 'c'],
]);

export const stemSnowballPortuguese = defineStemmer((word) => {
  splitNasals(word);
  markRomanceRegions(word, VOWELS);
  if (removeStandardSuffix(word) || removeVerbSuffix(word)) removeIAfterC(word);
  else removeResidualSuffix(word);
  tidyEnding(word);
  joinNasals(word);
});
