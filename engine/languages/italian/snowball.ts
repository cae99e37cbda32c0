// https://snowballstem.org/algorithms/italian/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { suffixes, wholeWords } from '../stemming/affix-rules.ts';
import { after, inR2 } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { RV } from '../stemming/regions.ts';
import {
  afterInRV,
  DELETE_IN_R1,
  DELETE_IN_R2,
  DELETE_IN_RV,
  deleteInR2,
  markGlides,
  markRomanceRegions,
  unmarkGlides,
} from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouàèìòù');

/** Keeps "divano" apart from "diva". */
const stemException = wholeWords([['divano', 'divan']]);
const acutesToGraves = translate('áéíóú', 'àèìòù');
const markUAfterQ = translate('u', 'U', after('q'));
const markConsonants = markGlides(VOWELS);

const PRONOUNS = `
  cela cele celi celo cene ci gli gliela gliele glieli glielo gliene la le li lo mela mele meli melo mene mi ne
  sene si tela tele teli telo tene ti vela vele veli velo vene vi`;
const attachedPronoun = suffixes([
  [PRONOUNS, { when: afterInRV('ando endo'), to: '' }, { when: afterInRV('ar er ir'), to: 'e' }],
]);

const beforeAmente = suffixes([
  ['iv', { ...DELETE_IN_R2, next: deleteInR2('at') }],
  ['os ic abil', DELETE_IN_R2],
]);
const PLAIN_SUFFIXES = `
  abile abili ante anti anza anze atrice atrici ibile ibili ica ice iche ichi ici ico ismi ismo ista iste isti
  istà istè istì mente osa ose osi oso`;
const standardSuffix = suffixes([
  [PLAIN_SUFFIXES, DELETE_IN_R2],
  ['atore atori azione azioni', { ...DELETE_IN_R2, next: deleteInR2('ic') }],
  ['logia logie', { when: inR2, to: 'log' }],
  ['usione usioni uzione uzioni', { when: inR2, to: 'u' }],
  ['enza enze', { when: inR2, to: 'ente' }],
  ['amenti amento imenti imento', DELETE_IN_RV],
  ['amente', { ...DELETE_IN_R1, next: beforeAmente }],
  ['ità', { ...DELETE_IN_R2, next: deleteInR2('abil ic iv') }],
  ['iva ive ivi ivo', { ...DELETE_IN_R2, next: deleteInR2('at', deleteInR2('ic')) }],
]);

const VERB_ENDINGS = `
  Yamo ammo ando ano ar are arono asse assero assi assimo ata ate ati ato ava avamo avano avate avi avo emmo enda
  ende endi endo erai eranno ere erebbe erebbero erei eremmo eremo ereste eresti erete erono erà erò essero ete
  eva evamo evano evate evi evo iamo immo ir irai iranno ire irebbe irebbero irei iremmo iremo ireste iresti irete
  irono irà irò isca iscano isce isci isco iscono issero ita ite iti ito iva ivamo ivano ivate ivi ivo ono uta ute
  uti uto`;
const verbSuffix = suffixes([[VERB_ENDINGS, '']], { within: RV });

const finalVowel = suffixes([['a e i o à è ì ò', { ...DELETE_IN_RV, next: suffixes([['i', DELETE_IN_RV]]) }]]);
const finalH = suffixes(
  [
    ['ch', 'c'],
    ['gh', 'g'],
  ],
  { within: RV },
);

export const stemSnowballItalian = defineStemmer((word) => {
  if (stemException(word)) return;
  acutesToGraves(word);
  markUAfterQ(word);
  markConsonants(word);
  markRomanceRegions(word, VOWELS);
  attachedPronoun(word);
  if (!standardSuffix(word)) verbSuffix(word);
  finalVowel(word);
  finalH(word);
  unmarkGlides(word);
});
