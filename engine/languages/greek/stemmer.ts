// Lucene's stemmer for Greek. It expects words as the Greek `lowercase` leaves them.
import { type Rule, type SuffixStep, suffixes } from '../stemming/affix-rules.ts';
import { after, all, type Condition, either, not, stemIs, stemOfAtLeast } from '../stemming/conditions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import * as ntais from './ntais-rules.ts';

const { remove } = ntais;

function twofold({ suffixes: list, remnant, endings, stems }: ntais.TwofoldRule): Rule {
  return remove(list, remnant, after(endings), stemIs(stems));
}

/** A suffix is never the whole word. */
const step = (rule: Rule): SuffixStep => suffixes([rule], { when: stemOfAtLeast(1), orShorter: true });

/** A quirk: these few may be. */
const isOneOfBareSuffixes = stemIs('ουντανε ηθηκανε οντανε ουσανε ησανε οτανε ηκανε');
const mayLoseAgane: Condition = (word, at) => at > 0 || isOneOfBareSuffixes(word, word.length);

const removeSpecialSuffixes = inTurn(
  suffixes(ntais.IRREGULAR_NOUNS),
  ...[ntais.ADES, ntais.EDES, ntais.OUDES, ntais.EOS, ntais.IA, twofold(ntais.IKA)].map(step),
  suffixes([['αγαμε', 'αγαμ']], { when: not(stemOfAtLeast(1)) }),
  ...[ntais.AGAME, ntais.AME].map(step),
  suffixes([ntais.AGANE], { when: mayLoseAgane, orShorter: true }),
  ...[
    twofold(ntais.ANE),
    ntais.ISETE,
    twofold(ntais.ETE),
    ntais.ONTAS,
    remove('ομαστε', 'ομαστ', stemIs('ον')),
    ntais.IESTE,
    remove('εστε', 'εστ', ntais.keepsEst),
    ntais.ITHIKA,
    ntais.IKA_WITH_ETA,
    remove('ουσα ουσε ουσεσ', 'ουσ', ntais.keepsOus, ntais.afterVowel),
    remove('αγα αγε αγεσ', 'αγ', all(ntais.keepsAg, not(either(stemIs('ψοφ ναυλοχ'), after('κολλ'))))),
    ntais.ISA,
    ntais.ISTE,
    ntais.OUNE,
    ntais.OUME,
    ntais.MATA,
  ].map(step),
);
const removeInflection = step(ntais.INFLECTIONS);
const removeComparative = suffixes([ntais.COMPARATIVES]);

export const stemGreek = defineStemmer((word) => {
  if (word.length < 4) return;
  if (!removeSpecialSuffixes(word)) removeInflection(word);
  removeComparative(word);
});
