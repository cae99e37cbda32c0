// https://snowballstem.org/algorithms/spanish/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { suffixes } from '../stemming/affix-rules.ts';
import { after, all, inR2, inRV } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { RV } from '../stemming/regions.ts';
import { afterInRV, DELETE_IN_R1, DELETE_IN_R2, deleteInR2, markRomanceRegions } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouáéíóúü');

/** The accent that a pronoun put on its verb goes with it. */
const unaccentVerb = suffixes([
  ['iéndo', 'iendo'],
  ['ándo', 'ando'],
  ['ár', 'ar'],
  ['ér', 'er'],
  ['ír', 'ir'],
]);
const attachedPronoun = suffixes([
  [
    'la las le les lo los me nos se sela selas selo selos',
    { when: afterInRV('iéndo ándo ár ér ír iendo ando ar er ir'), to: '', next: unaccentVerb },
    { when: all(afterInRV('yendo'), after('uyendo')), to: '' },
  ],
]);

const beforeAmente = suffixes([
  ['iv', { ...DELETE_IN_R2, next: deleteInR2('at') }],
  ['os ic ad', DELETE_IN_R2],
]);
const PLAIN_SUFFIXES = `
  able ables amiento amientos anza anzas ible ibles ica icas ico icos imiento imientos ismo ismos ista istas osa
  osas oso osos`;
const standardSuffix = suffixes([
  [PLAIN_SUFFIXES, DELETE_IN_R2],
  ['aciones ación ador adora adoras adores ancia ancias ante antes', { ...DELETE_IN_R2, next: deleteInR2('ic') }],
  ['logía logías', { when: inR2, to: 'log' }],
  ['ución uciones', { when: inR2, to: 'u' }],
  ['encia encias', { when: inR2, to: 'ente' }],
  ['amente', { ...DELETE_IN_R1, next: beforeAmente }],
  ['mente', { ...DELETE_IN_R2, next: deleteInR2('ante able ible') }],
  ['idad idades', { ...DELETE_IN_R2, next: deleteInR2('abil ic iv') }],
  ['iva ivas ivo ivos', { ...DELETE_IN_R2, next: deleteInR2('at') }],
]);

const yVerbSuffix = suffixes([['ya yais yamos yan yas ye yen yendo yeron yes yo yó', '']], {
  within: RV,
  when: after('u'),
});

const VERB_ENDINGS = `
  aba abais aban abas ad ada adas ado ados amos an ando ar ara arais aran aras aremos aron ará arán arás aré aréis
  aría aríais aríamos arían arías as ase aseis asen ases aste asteis ed er eremos erá erán erás eré eréis ería
  eríais eríamos erían erías id ida idas ido idos iendo iera ierais ieran ieras ieron iese ieseis iesen ieses imos
  ir iremos irá irán irás iré iréis iría iríais iríamos irían irías iste isteis iéramos iésemos ió ábamos áis
  áramos ásemos ía íais íamos ían ías ís`;
const otherVerbSuffix = suffixes(
  [
    ['en es éis emos', { to: '', next: suffixes([['gu', 'g']]) }],
    [VERB_ENDINGS, ''],
  ],
  { within: RV },
);

const residualSuffix = suffixes(
  [
    ['os a o á í ó', ''],
    ['e é', { to: '', next: suffixes([['u', { when: all(inRV, after('g')), to: '' }]]) }],
  ],
  { when: inRV },
);
const removeAcutes = translate('áéíóú', 'aeiou');

export const stemSnowballSpanish = defineStemmer((word) => {
  markRomanceRegions(word, VOWELS);
  attachedPronoun(word);
  if (!standardSuffix(word) && !yVerbSuffix(word)) otherVerbSuffix(word);
  residualSuffix(word);
  removeAcutes(word);
});
