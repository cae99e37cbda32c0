// As it stood between Snowball 2.2 and 3.0, when it took in German2's reading of ae, oe and ue as umlauts:
// https://snowballstem.org/algorithms/german/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after, all, inR1, inR2, not, stemOfAtLeast } from '../stemming/conditions.ts';
import { markGermanicRegions } from '../stemming/germanic-regions.ts';
import { letters } from '../stemming/letters.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute, translate } from '../stemming/substitutions.ts';

const VOWELS = letters('aeiouyäöü');

const markConsonants = translate('uy', 'UY', (word, at) => word.isIn(at - 1, VOWELS) && word.isIn(at + 1, VOWELS));
const respell = substitute([
  ['ß', 'ss'],
  ['ae', 'ä'],
  ['oe', 'ö'],
  ['ue', 'ü'],
  ['qu', 'qu'],
]);
const unmark = translate('UYäöü', 'uyaou');

const step1 = suffixes(
  [
    ['em', { when: not(after('syst')), to: '' }],
    ['ern er', ''],
    ['e en es', { to: '', next: suffixes([['niss', 'nis']]) }],
    ['s', { when: after('b d f g h k l m n r t'), to: '' }],
  ],
  { when: inR1 },
);
const step2 = suffixes(
  [
    ['en er est', ''],
    ['st', { when: all(after('b d f g h k l m n t'), stemOfAtLeast(4)), to: '' }],
  ],
  { when: inR1 },
);
const notAfterE = not(after('e'));
const step3 = suffixes(
  [
    ['end ung', { to: '', next: suffixes([['ig', '']], { when: all(inR2, notAfterE) }) }],
    ['ig ik isch', { when: notAfterE, to: '' }],
    ['lich heit', { to: '', next: suffixes([['er en', '']], { when: inR1 }) }],
    ['keit', { to: '', next: suffixes([['lich ig', '']], { when: inR2 }) }],
  ],
  { when: inR2 },
);
const removeSuffixes = inTurn(step1, step2, step3);

export const stemSnowballGerman = defineStemmer((word) => {
  markConsonants(word);
  respell(word);
  markGermanicRegions(word, VOWELS);
  removeSuffixes(word);
  unmark(word);
});
