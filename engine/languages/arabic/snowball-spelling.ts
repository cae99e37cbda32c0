// How Snowball's Arabic stemmer respells a word, before and after it removes affixes.
import { lazy } from '../../lazy.ts';
import { suffixes } from '../stemming/affix-rules.ts';
import type { AffixEntry } from '../stemming/affix-table.ts';
import { itemsOf } from '../stemming/letters.ts';
import { substitute, translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import { OPTIONAL_MARKS } from './marks.ts';

const ARABIC_ZERO = 0x0660;
const FIRST_SHAPE = 0xfe80;

/** Unicode lists the shapes of these letters and ligatures in this order, from `FIRST_SHAPE` on. */
const SHAPED = 'ء آ أ ؤ إ ئ ا ب ة ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه و ى ي لآ لأ لإ لا';
/** These join no next letter, so they have two shapes and not four. */
const NON_JOINING = 'آ أ ؤ إ ا ة د ذ ر ز و ى لآ لأ لإ لا';
const HAMZA = 'ء';

const plainSpelling = lazy(() => {
  const entries: AffixEntry<string>[] = [[OPTIONAL_MARKS, '']];
  for (let digit = 0; digit <= 9; digit++) entries.push([String.fromCharCode(ARABIC_ZERO + digit), String(digit)]);
  const nonJoining = itemsOf(NON_JOINING);
  let shape = FIRST_SHAPE;
  for (const plain of itemsOf(SHAPED)) {
    const shapes = plain === HAMZA ? 1 : nonJoining.includes(plain) ? 2 : 4;
    for (let i = 0; i < shapes; i++) entries.push([String.fromCharCode(shape++), plain]);
  }
  return substitute(entries);
});

/** Removes vowel marks, and writes digits in ASCII and presentation forms as plain letters. */
export function spellPlainly(word: Word): void {
  plainSpelling()(word);
}

const dropFinalSeat = suffixes([['آ أ إ ؤ ئ', HAMZA]]);
const keepSeats = translate('آأإؤئ', 'اااوي');

/** Of a hamza and the letter that it sits on, the hamza stays at the end of a word, and the letter elsewhere. */
export function simplifyHamzas(word: Word): void {
  dropFinalSeat(word);
  keepSeats(word);
}
