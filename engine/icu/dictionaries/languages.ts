import { Writing } from './characters.ts';

/** What sets apart one of the languages that share the look-ahead segmenter. */
export interface Language {
  /** Its dictionary's chunk. */
  readonly name: string;
  /** The dictionary spells a letter as its distance from this unit. */
  readonly firstUnit: number;
  /** A shorter run is left whole. */
  readonly shortestRun: number;
  /** Whether unknown text may end between these two letters. */
  mayBreak(before: number, after: number): boolean;
  /** Passes over the signs that belong to the word which ends at `index`. */
  skipSuffixes?(units: Uint16Array, index: number, end: number): number;
}

const within = (unit: number, first: number, last: number): boolean => unit >= first && unit <= last;

const MAI_HAN_AKAT = 0xe31;
const ABBREVIATION_SIGN = 0xe2f;
const REPETITION_SIGN = 0xe46;
const COENG = 0x17d2;

// These vowels are written before their consonant.
const isThaiLeadingVowel = (unit: number): boolean => within(unit, 0xe40, 0xe44);
const isLaoLeadingVowel = (unit: number): boolean => within(unit, 0xec0, 0xec4);

const thai: Language = {
  name: 'thai',
  firstUnit: 0xe00,
  shortestRun: 4,
  mayBreak: (before, after) =>
    before !== MAI_HAN_AKAT &&
    !isThaiLeadingVowel(before) &&
    (within(after, 0xe01, 0xe2e) || isThaiLeadingVowel(after)),
  skipSuffixes(units, index, end) {
    const last = units[index - 1];
    if (last === REPETITION_SIGN) return index;
    const next = last !== ABBREVIATION_SIGN && units[index] === ABBREVIATION_SIGN ? index + 1 : index;
    return next < end && units[next] === REPETITION_SIGN ? next + 1 : next;
  },
};

const lao: Language = {
  name: 'lao',
  firstUnit: 0xe80,
  shortestRun: 2,
  mayBreak: (before, after) =>
    !isLaoLeadingVowel(before) &&
    (within(after, 0xe81, 0xeae) || within(after, 0xedc, 0xedd) || isLaoLeadingVowel(after)),
};

const khmer: Language = {
  name: 'khmer',
  firstUnit: 0x1780,
  shortestRun: 4,
  mayBreak: (before, after) => before !== COENG && within(after, 0x1780, 0x17b3),
};

const burmese: Language = {
  name: 'burmese',
  firstUnit: 0x1000,
  shortestRun: 2,
  mayBreak: (_, after) => within(after, 0x1000, 0x102a),
};

export const LANGUAGES: Readonly<Record<number, Language>> = {
  [Writing.thai]: thai,
  [Writing.lao]: lao,
  [Writing.khmer]: khmer,
  [Writing.burmese]: burmese,
};
