// As of Snowball 2.2: https://snowballstem.org/algorithms/hungarian/stemmer.html
import { type Outcome, type Rule, type SuffixStep, suffixes } from '../stemming/affix-rules.ts';
import { after, inR1 } from '../stemming/conditions.ts';
import { itemsOf, letters } from '../stemming/letters.ts';
import { afterVowel } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aáeéiíoóöőuúüű');
const DIGRAPHS = itemsOf('cs dzs gy ly ny sz ty zs');

const CASE_ENDINGS = `
  ba be ra re nak nek val vel tól től ról ről ból ből hoz hez höz nál nél ig at ot öt et ért képp képpen kor ul ül
  vá vé onként enként anként ként en on an ön ban ben n t`;

/** R1 follows the first consonant of a word that starts with a vowel, and the first vowel of any other. */
function findR1(word: Word): number {
  if (!word.isIn(0, VOWELS)) return afterVowel(word, VOWELS);
  const consonant = word.nextOutside(VOWELS);
  const digraph = DIGRAPHS.find((text) => word.startsWith(text, consonant));
  return Math.min(consonant + (digraph?.length ?? 1), word.length);
}

const step = (...rules: Rule[]): SuffixStep => suffixes(rules, { when: inR1 });

/** The "v" of -val and -vá turns into the consonant before it, which is then written double. */
const ASSIMILATED: Outcome = {
  when: after('bb cc ccs dd ff gg ggy jj kk ll lly mm nn nny pp rr ss ssz tt tty vv zz zzs'),
  to: '',
  next: (word) => word.replace(word.length - 2, word.length - 1, ''),
};

const instrumental = step(['al el', ASSIMILATED]);
const frequentCases = step([CASE_ENDINGS, { to: '', next: step(['á', 'a'], ['é', 'e']) }]);
const specialCases = step(['án ánként', 'a'], ['én', 'e']);
const otherCases = step(['astul estül stul stül', ''], ['ástul', 'a'], ['éstül', 'e']);
const factive = step(['á é', ASSIMILATED]);
const owned = step(['oké öké aké eké ké éi é', ''], ['áké áéi', 'a'], ['éké ééi éé', 'e']);
const singularOwner = step(
  ['ünk unk nk juk jük uk ük em om am m od ed ad öd d ja je a e o', ''],
  ['ánk ájuk ám ád á', 'a'],
  ['énk éjük ém éd é', 'e'],
);
const pluralOwner = step(
  ['jaim jeim aim eim im jaid jeid aid eid id jai jei ai ei i', ''],
  ['jaink jeink eink aink ink jaitok jeitek aitok eitek itek jeik jaik aik eik ik', ''],
  ['áim áid ái áink áitok áik', 'a'],
  ['éim éid éi éink éitek éik', 'e'],
);
const plural = step(['ök ak ok ek k', ''], ['ák', 'a'], ['ék', 'e']);

const removeSuffixes = inTurn(
  instrumental,
  frequentCases,
  specialCases,
  otherCases,
  factive,
  owned,
  singularOwner,
  pluralOwner,
  plural,
);

export const stemSnowballHungarian = defineStemmer((word) => {
  word.r1 = findR1(word);
  removeSuffixes(word);
});
