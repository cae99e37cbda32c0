// Porter's Dutch stemmer, which was Snowball's default until 3.0:
// https://snowballstem.org/algorithms/dutch_porter/stemmer.html
import { type Outcome, suffixes } from '../stemming/affix-rules.ts';
import { after, afterLetterOutside, all, inR1, inR2, not } from '../stemming/conditions.ts';
import { markGermanicRegions } from '../stemming/germanic-regions.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiouyè');
const VOWELS_AND_J = letters('aeiouyèj');
const VOWELS_AND_MARKED_I = letters('aeiouyèI');
const DOUBLING_VOWELS = letters('aeou');

const removeAccents = translate('áäéëíïóöúü', 'aaeeiioouu');
const markConsonants = translate('iy', 'IY', (word, at) =>
  word.startsWith('y', at)
    ? at === 0 || word.isIn(at - 1, VOWELS)
    : word.isIn(at - 1, VOWELS) && word.isIn(at + 1, VOWELS),
);
const unmark = translate('IY', 'iy');

const undouble = suffixes([['dd kk tt', { next: (word) => word.removeLast() }]]);
const afterConsonant = afterLetterOutside(VOWELS);
const REMOVE_EN: Outcome = { when: all(inR1, afterConsonant, not(after('gem'))), to: '', next: undouble };

const step1 = suffixes([
  ['heden', { when: inR1, to: 'heid' }],
  ['en ene', REMOVE_EN],
  ['s se', { when: all(inR1, afterLetterOutside(VOWELS_AND_J)), to: '' }],
]);
const step2 = suffixes([['e', { when: all(inR1, afterConsonant), to: '', next: undouble }]]);
const step3a = suffixes([['heid', { when: all(inR2, not(after('c'))), to: '', next: suffixes([['en', REMOVE_EN]]) }]]);

const removeIg = suffixes([['ig', { when: all(inR2, not(after('e'))), to: '' }]]);
const step3b = suffixes(
  [
    ['end ing', { to: '', next: (word) => removeIg(word) || undouble(word) }],
    ['ig', { next: removeIg }],
    ['lijk', { to: '', next: step2 }],
    ['baar', ''],
  ],
  { when: inR2 },
);
/** What step 2 leaves of -bare. */
const removeBar = suffixes([['bar', '']], { when: inR2 });

/** "maan" becomes "man", as "manen" does. */
function undoubleVowel(word: Word): void {
  const last = word.length - 1;
  const isDouble = word.isIn(last - 1, DOUBLING_VOWELS) && word.endsInDouble(last);
  if (isDouble && word.isOutside(last, VOWELS_AND_MARKED_I) && word.isOutside(last - 3, VOWELS)) {
    word.replace(last - 1, last, '');
  }
}

export const stemSnowballDutch = defineStemmer((word) => {
  removeAccents(word);
  markConsonants(word);
  markGermanicRegions(word, VOWELS);
  step1(word);
  const removedE = step2(word);
  step3a(word);
  if (!step3b(word) && removedE) removeBar(word);
  undoubleVowel(word);
  unmark(word);
});
