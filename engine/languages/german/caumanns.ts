// Caumanns, "A fast and simple stemming algorithm for German words" (1999). Letters that make one sound are masked
// by a sign, so that stripping the word's end cannot part them. Only words of letters are stemmed: no sign is theirs.
import { lazy } from '../../lazy.ts';
import type { Run } from '../../pipeline/stage.ts';
import { unitAt } from '../../text/code-units.ts';
import { fullLowerCase } from '../../text/full-case.ts';
import { isLetter } from '../../text/unicode.ts';
import { suffixes } from '../stemming/affix-rules.ts';
import { type AffixEntry, AffixTable } from '../stemming/affix-table.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';

/** Masks the second of two like letters. */
const REPEAT = '*'.charCodeAt(0);
const SHARP_S = 'ß'.charCodeAt(0);
const SOUNDS: AffixEntry<string>[] = [
  ['sch', '$'],
  ['ch', '§'],
  ['ei', '%'],
  ['ie', '&'],
  ['ig', '#'],
  ['st', '!'],
];
const masks = lazy(() => new AffixTable('prefix', [...SOUNDS, ['ä', 'a'], ['ö', 'o'], ['ü', 'u'], ['ß', 's*']]));

/** Says how many letters the masks hide. A quirk: each ß counts as hiding one, though it has become two. */
function mask(word: Word): number {
  const end = word.length;
  let hidden = 0;
  // The masked spelling grows behind the plain one, which is then cut out.
  for (let i = 0; i < end; ) {
    const letter = word.at(i);
    const repeats = i > 0 && letter === word.at(word.length - 1);
    const found = repeats ? undefined : masks().longest(word, i, end);
    if (found === undefined) word.appendLetter(repeats ? REPEAT : letter);
    else word.append(found.value);
    const taken = found?.length ?? 1;
    hidden += letter === SHARP_S ? 1 : taken - 1;
    i += taken;
  }
  word.replace(0, end, '');
  return hidden;
}

const unmaskSounds = substitute(SOUNDS.map(([sound, sign]) => [sign, sound]));

function unmask(word: Word): void {
  for (let i = 1; i < word.length; i++) if (word.at(i) === REPEAT) word.set(i, word.at(i - 1));
  unmaskSounds(word);
}

const SINGLE_ENDINGS = letters('enst');

function endingLength(word: Word, hidden: number): number {
  if (word.length <= 3) return 0;
  if (word.isIn(word.length - 1, SINGLE_ENDINGS)) return 1;
  const size = word.length + hidden;
  if (word.endsWith('nd')) return size > 5 ? 2 : 0;
  return size > 4 && (word.endsWith('em') || word.endsWith('er')) ? 2 : 0;
}

function stripEndings(word: Word, hidden: number): void {
  for (let count = endingLength(word, hidden); count > 0; count = endingLength(word, hidden)) word.removeLast(count);
}

/** "Lehrerinnen" has been stripped this far. */
const undoubleFeminine = suffixes([['erin*', 'erin']], { when: (_word, at) => at > 0 });
/** "Matrizen" meets "Matrix". */
const mendLatinPlural = suffixes([['z', 'x']]);

const stemLetters = defineStemmer((word) => {
  const hidden = mask(word);
  stripEndings(word, hidden);
  if (undoubleFeminine(word)) stripEndings(word, hidden);
  mendLatinPlural(word);
  unmask(word);
});

export function stemCaumanns(term: string, run: Run): string {
  const lower = fullLowerCase(term);
  // A quirk: each unit is tested alone, so an astral letter is none.
  for (let i = 0, { length } = lower; i < length; i++) if (!isLetter(unitAt(lower, i))) return lower;
  const stem = stemLetters(lower, run);
  // The participle's ge- goes only where another "ge" follows.
  return stem.length > 4 ? stem.replace('gege', 'ge') : stem;
}
