// Where the suffixes of a Yiddish word may start. R1 lies behind the prefixes of verbs, which are marked on the way.
import { lazy } from '../../lazy.ts';
import { AffixTable } from '../stemming/affix-table.ts';
import { before } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('אויעױײ');
export const CONSONANTS = letters('בגדהזחטכלמנספצקרשתװ');

/** Stand-ins for the ge- of participles and the tsu- of infinitives, which go once the suffixes are gone. */
export const GE = 'GE';
export const TSU = 'TSU';

const VERB_PREFIXES = `
  אנ אפ בא בײ צו צע אומ אנט אױס אױפ
  אײנ דער מיט נאכ פאר אהינ אהער אהײמ אפיר אראפ
  ארומ ארױס ארױפ ארײנ אװעק דורכ אדורכ איבער אקעגנ פארבײ
  פארױס צונױפ צוריק אונטער אנידער אריבער אנטקעגנ ארונטער צוזאמענ פונאנדער
`;
const verbPrefixes = lazy(() => new AffixTable('prefix', [[VERB_PREFIXES, true]]));

// In gelt, gebn, tsugn, tsukt and tsukn, the first syllable is the stem's own.
const beforeGeltOrGebn = before('געלט געבנ');
const beforeGebn = before('געבנ');
const beforeTsuStem = before('צוגנ צוקט צוקנ');

/** Other runs of three consonants are taken for Hebrew roots. */
const beforeNativeCluster = before('דזש שטר שטש שפר');

/** Puts a stand-in in place of a prefix of two letters, and gives the index after it. */
function mark(word: Word, at: number, standIn: string): number {
  word.replace(at, at + 2, standIn);
  return at + standIn.length;
}

/** Gives the start of the stem. A verb's prefix counts only before ge- or tsu-. */
function markPrefixes(word: Word): number {
  const start = word.startsWith('גע') && !beforeGeltOrGebn(word, 0) ? mark(word, 0, GE) : 0;
  const prefix = verbPrefixes().longest(word, start, word.length);
  if (prefix === undefined) return start;
  const end = start + prefix.length;
  if (beforeGebn(word, end) || (beforeTsuStem(word, end) && end + 4 === word.length)) return end;
  if (word.startsWith('גע', end)) return mark(word, end, GE);
  return word.startsWith('צו', end) ? mark(word, end, TSU) : start;
}

export function markRegion(word: Word): void {
  // A quirk: where no region is found, this is its start, even if a stand-in has made the word longer.
  word.r1 = word.length;
  const stem = markPrefixes(word);
  if (stem + 3 > word.length) return;
  const from = beforeNativeCluster(word, stem) ? stem + 3 : stem;
  if (word.nextOutside(CONSONANTS, from) >= from + 3) {
    word.r1 = from + 3;
    return;
  }
  const vowel = word.nextIn(VOWELS, from);
  if (vowel < word.length) word.r1 = Math.max(word.nextOutside(VOWELS, vowel), stem + 3);
}
