// The endings of KStem, from Krovetz, "Viewing Morphology as an Inference Process" (1993), in the order they are tried.
import type { KStemDictionary } from './kstem-dictionary.ts';

export interface Ending {
  readonly suffix: string;
  /** 1 by default. */
  readonly shortestStem?: number;
  readonly when?: (stem: string) => boolean;
  /** The words that this one may come from. The first that the dictionary has ends the search. */
  readonly bases?: (stem: string, dictionary: KStemDictionary) => readonly (string | false)[];
  /** The form to go on with when it has none of them. Without this, the word stays as it is. */
  readonly otherwise?: (stem: string) => string;
}

/** A y is a vowel after a consonant. */
function isConsonant(text: string, index: number): boolean {
  if (text[index] === 'y') return index === 0 || !isConsonant(text, index - 1);
  return !'aeiou'.includes(text[index]);
}

function hasVowel(stem: string): boolean {
  for (let i = 0; i < stem.length; i++) if (!isConsonant(stem, i)) return true;
  return false;
}

function endsInTwoConsonants(stem: string): boolean {
  return isConsonant(stem, stem.length - 1) && isConsonant(stem, stem.length - 2);
}

function endsInDouble(stem: string): boolean {
  const last = stem.length - 1;
  return last > 0 && stem[last] === stem[last - 1] && isConsonant(stem, last);
}

const undoubled = (stem: string): string | false => endsInDouble(stem) && stem.slice(0, -1);

/** The stem with one ending in place of another, if it has that one. */
function swap(stem: string, from: string, to: string): string | false {
  return stem.endsWith(from) && stem.slice(0, -from.length) + to;
}

function verbBases(stem: string, dictionary: KStemDictionary): (string | false)[] {
  const withE = `${stem}e`;
  return [!dictionary.isFalseBase(withE) && withE, stem, undoubled(stem)];
}

const plus = (ending: string) => (stem: string) => stem + ending;
const plusOneOf =
  (...endings: string[]) =>
  (stem: string) =>
    endings.map((ending) => stem + ending);

const INFLECTIONS: readonly Ending[] = [
  { suffix: 'ies', bases: plusOneOf('ie'), otherwise: plus('y') },
  {
    suffix: 'es',
    bases: (stem) => [stem.length > 1 && !stem.endsWith('ss') && `${stem}e`, stem],
    otherwise: plus('e'),
  },
  { suffix: 's', shortestStem: 3, when: (stem) => !stem.endsWith('s') && !stem.endsWith('ou'), otherwise: plus('') },
  { suffix: 'ied', shortestStem: 2, bases: plusOneOf('ie'), otherwise: plus('y') },
  {
    suffix: 'ed',
    shortestStem: 3,
    when: hasVowel,
    bases: verbBases,
    otherwise(stem) {
      if (endsInDouble(stem)) return stem;
      // A word in un- is likely an adjective.
      return stem.startsWith('un') ? `${stem}ed` : `${stem}e`;
    },
  },
  {
    suffix: 'ing',
    shortestStem: 3,
    when: hasVowel,
    bases: verbBases,
    otherwise: (stem) => (endsInDouble(stem) || endsInTwoConsonants(stem) ? stem : `${stem}e`),
  },
];

function agent(vowel: string): Ending {
  return {
    suffix: `${vowel}r`,
    bases: (stem) => [
      undoubled(stem),
      swap(stem, 'i', 'y'),
      swap(stem, 'e', ''),
      stem + (stem.endsWith('i') ? 'e' : vowel),
      stem,
      `${stem}e`,
    ],
  };
}

const ableBases = (stem: string): (string | false)[] => [stem, undoubled(stem), `${stem}e`, `${stem}ate`];

const DERIVATIONS: readonly Ending[] = [
  {
    suffix: 'ity',
    bases: plusOneOf('', 'e'),
    otherwise: (stem) => swap(stem, 'il', 'le') || swap(stem, 'iv', 'ive') || stem,
  },
  { suffix: 'ness', otherwise: (stem) => swap(stem, 'i', 'y') || stem },
  { suffix: 'ization', otherwise: plus('ize') },
  { suffix: 'ition', bases: plusOneOf('e') },
  { suffix: 'ation', bases: plusOneOf('ate', 'e', '') },
  { suffix: 'ication', bases: plusOneOf('y') },
  { suffix: 'ion', bases: plusOneOf('e', '') },
  { suffix: 'izer', otherwise: plus('ize') },
  agent('e'),
  agent('o'),
  {
    suffix: 'ly',
    bases: (stem) => [`${stem}le`, stem, swap(stem, 'i', 'y')],
    otherwise: (stem) => swap(stem, 'ab', 'able') || stem,
  },
  {
    suffix: 'al',
    shortestStem: 2,
    bases: (stem) => [
      stem,
      undoubled(stem),
      `${stem}e`,
      `${stem}um`,
      swap(stem, 'ic', ''),
      swap(stem, 'ic', 'y'),
      swap(stem, 'i', ''),
    ],
    otherwise: (stem) => (stem.endsWith('ic') ? stem : `${stem}al`),
  },
  { suffix: 'ive', bases: (stem) => [stem, `${stem}e`, swap(stem, 'at', 'e'), swap(stem, 'at', ''), `${stem}ion`] },
  { suffix: 'ize', bases: (stem) => [stem, undoubled(stem), `${stem}e`] },
  { suffix: 'ment', bases: plusOneOf('') },
  { suffix: 'able', shortestStem: 0, bases: ableBases },
  { suffix: 'ible', shortestStem: 0, bases: ableBases },
  { suffix: 'ism', otherwise: plus('') },
  { suffix: 'ic', bases: plusOneOf('ical', 'y', 'e', '') },
  { suffix: 'ancy', shortestStem: 0, bases: plusOneOf('ant'), otherwise: plus('ance') },
  { suffix: 'ency', shortestStem: 0, bases: plusOneOf('ent'), otherwise: plus('ence') },
  { suffix: 'ance', shortestStem: 0, bases: plusOneOf('e', '') },
  { suffix: 'ence', shortestStem: 0, bases: plusOneOf('e', '') },
];

export const ENDINGS: readonly Ending[] = [...INFLECTIONS, ...DERIVATIONS];
