// Snowball 2.2's stemmer for Greek: https://snowballstem.org/algorithms/greek/stemmer.html
import { type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after, all, not, stemIs } from '../stemming/conditions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer, type Step } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import * as ntais from './ntais-rules.ts';
import { SAROUKOS_STEPS } from './saroukos-rules.ts';

const { remove } = ntais;

const eachInTurn = (...rules: Rule[]): Step => inTurn(...rules.map((rule) => suffixes([rule])));

/** A quirk: where a listed ending follows a listed stem, the remnant is written over that ending too. */
function twofold({ suffixes: list, remnant, endings, stems }: ntais.TwofoldRule): Rule {
  const isListed = stemIs(stems);
  const overwriteEnding = suffixes([[endings, remnant]], { when: isListed });
  const restore = (word: Word): void => {
    overwriteEnding(word);
    word.append(remnant);
  };
  return [list, { when: after(endings), to: '', next: restore }, { when: isListed, to: remnant }, ''];
}

/** A quirk: ϊ and ΐ become η. */
const fold = translate(
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫάέήίόύώϊΐϋΰς',
  'αβγδεζηθικλμνξοπρστυφχψωαεηιουωιυαεηιουωηηυυσ',
);

const removeDerivations = inTurn(
  suffixes([...ntais.IRREGULAR_NOUNS, ['περατη', 'περ']]),
  ...SAROUKOS_STEPS.map((rules) => suffixes(rules)),
);
const shortenPlurals = eachInTurn(ntais.ADES, ntais.EDES, ntais.OUDES);
const removeNounSuffixes = eachInTurn(ntais.EOS, ntais.IA, twofold(ntais.IKA));
const removeVerbSuffixes = eachInTurn(
  ntais.AGAME,
  ntais.AME,
  ntais.AGANE,
  twofold(ntais.ANE),
  ntais.ISETE,
  twofold(ntais.ETE),
  ntais.ONTAS,
  remove('ομαστε ιομαστε', 'ομαστ', stemIs('ον')),
  ntais.IESTE,
  remove('εστε', 'ιεστ', ntais.keepsEst),
  ntais.ITHIKA,
  ntais.IKA_WITH_ETA,
  remove('ουσα ουσε ουσεσ', 'ουσ', ntais.keepsOus),
  ntais.ISA,
  remove('αγα αγε αγεσ', 'αγ', all(ntais.keepsAg, not(after('ψοφ ναυλοχ')))),
  ntais.ISTE,
  ntais.OUNE,
  ntais.OUME,
);
const shortenMata = suffixes([ntais.MATA]);
const removeInflection = suffixes([ntais.INFLECTIONS]);
const removeComparative = suffixes([ntais.COMPARATIVES]);

/** "Unmarried", which looks like a bare verb ending. */
const UNMARRIED = 'αγαμε';

export const stemSnowballGreek = defineStemmer((word) => {
  fold(word);
  if (word.length < 3) return;
  const { length } = word;
  let stemmed = removeDerivations(word);
  shortenPlurals(word);
  stemmed = removeNounSuffixes(word) || stemmed;
  if (word.length === UNMARRIED.length && word.endsWith(UNMARRIED)) {
    // A quirk: if a suffix has come off, the stem is written in that suffix's place, and not over the word.
    word.replaceFrom(word.length === length ? 0 : word.length, 'αγαμ');
  }
  stemmed = removeVerbSuffixes(word) || stemmed;
  shortenMata(word);
  if (!stemmed) removeInflection(word);
  removeComparative(word);
});
