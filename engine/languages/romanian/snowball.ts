// https://snowballstem.org/algorithms/romanian/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { suffixes } from '../stemming/affix-rules.ts';
import { after, either, inR1, inR2, not } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { RV } from '../stemming/regions.ts';
import {
  afterInRV,
  afterNonVowelInRV,
  DELETE_IN_RV,
  markGlides,
  markRomanceRegions,
  unmarkGlides,
} from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouăâî');

const cedillasToCommas = translate('şţ', 'șț');
const markConsonants = markGlides(VOWELS);

const pluralOrArticle = suffixes(
  [
    ['ul ului', ''],
    ['aua', 'a'],
    ['ea ele elor', 'e'],
    ['iei ii iile iilor ilor iua', 'i'],
    ['ile', { when: not(after('ab')), to: 'i' }],
    ['atei', 'at'],
    ['ație ația', 'ați'],
  ],
  { when: inR1 },
);

const combiningSuffix = suffixes(
  [
    ['abilitate abilitati abilităi abilități', 'abil'],
    ['ibilitate', 'ibil'],
    ['ivitate ivitati ivităi ivități', 'iv'],
    ['ical icala icale icali icală icator icatori icitate icitati icităi icități iciv iciva icive icivi icivă', 'ic'],
    ['ativ ativa ative ativi ativă atoare ator atori ațiune ătoare ător ători', 'at'],
    ['itiv itiva itive itivi itivă itoare itor itori ițiune', 'it'],
  ],
  { when: inR1 },
);

const PLAIN_SUFFIXES = `
  abil abila abile abili abilă ant anta ante anti antă at ata ate ati ator atori ată ibil ibila ibile ibili ibilă
  ic ica ice ici ică it ita itate itati ite iti ită ităi ități iv iva ive ivi ivă oasa oase oasă os osi oși ut uta
  ute uti ută`;
const standardSuffix = suffixes(
  [
    [PLAIN_SUFFIXES, ''],
    ['iune iuni', { when: after('ț'), to: '', next: suffixes([['ț', 't']]) }],
    ['ism isme ist ista iste isti istă iști', 'ist'],
  ],
  { when: inR2 },
);

const VERB_ENDINGS = `
  ai am are ară arăm arăți ase asem aseră aserăm aserăți aseși au ași ea eai eam ească eau ează eați ere esc ez
  eze ezi ește ești ia iai iam iau iați ind indu ire iră irăm irăți ise isem iseră iserăm iserăți iseși iși ui ură
  urăm urăți use usem useră userăm userăți useși uși âi ând ându âre âră ârăm ârăți âse âsem âseră âserăm âserăți
  âseși âși ăsc ăște ăști`;
const verbSuffix = suffixes(
  [
    [VERB_ENDINGS, { when: either(afterNonVowelInRV(VOWELS), afterInRV('u')), to: '' }],
    ['ați em eți im iți se sei seră serăm serăți sese sesem seseră seserăm seserăți seseși seși âm âți ăm', ''],
  ],
  { within: RV },
);

const finalVowel = suffixes([['a e i ie ă', DELETE_IN_RV]]);

export const stemSnowballRomanian = defineStemmer((word) => {
  cedillasToCommas(word);
  markConsonants(word);
  markRomanceRegions(word, VOWELS);
  pluralOrArticle(word);
  let reduced = false;
  while (combiningSuffix(word)) reduced = true;
  if (!standardSuffix(word) && !reduced) verbSuffix(word);
  finalVowel(word);
  unmarkGlides(word);
});
