// Turkish suffixes, in the grammarians' notation: A is a or e, U is ı, i, u or ü, and D is d or t. A letter in
// brackets is a buffer, which keeps two vowels or two consonants apart.
import { lazy } from '../../lazy.ts';
import { AffixTable } from '../stemming/affix-table.ts';
import { itemsOf, type Letters, letters } from '../stemming/letters.ts';
import type { Word } from '../stemming/word.ts';

export const VOWELS = letters('aeıioöuü');

export const NO_MATCH = -1;

/** Gives the start of the suffix if it ends at `end`, or `NO_MATCH`. */
export type Suffix = (word: Word, end: number) => number;

const VARIANTS: Readonly<Record<string, string>> = { A: 'ae', U: 'ıiuü', D: 'dt' };

/** For each vowel of a suffix, the vowels that it may follow. */
const HARMONY = lazy(() => {
  const groups = Object.entries({ a: 'aıou', e: 'eiöü', ı: 'aı', i: 'ei', u: 'ou', ü: 'öü' });
  return new Map(groups.map(([vowel, group]) => [vowel.charCodeAt(0), letters(group)]));
});

/** A quirk: any earlier vowel will do, not only the nearest. */
function isInHarmony(word: Word, end: number): boolean {
  const vowel = word.lastIn(VOWELS, end);
  const group = HARMONY().get(word.at(vowel));
  return group !== undefined && word.lastIn(group, vowel) >= 0;
}

function spellings(form: string): string[] {
  const symbol = Object.keys(VARIANTS).find((key) => form.includes(key));
  if (symbol === undefined) return [form];
  return [...VARIANTS[symbol]].flatMap((letter) => spellings(form.replaceAll(symbol, letter)));
}

/** A quirk: the letter before the buffer's place is tested even when the buffer is absent. */
function includeBuffer(word: Word, start: number, buffer: Letters, isVowel: boolean): number {
  if (!(isVowel ? word.isOutside(start - 2, VOWELS) : word.isIn(start - 2, VOWELS))) return NO_MATCH;
  return word.isIn(start - 1, buffer) ? start - 1 : start;
}

/** Any of a list of forms. A buffer before the first is shared by all. */
export function suffix(notation: string, { harmony = true } = {}): Suffix {
  const parsed = lazy(() => {
    const symbol = notation.startsWith('(') ? notation[1] : undefined;
    const forms = itemsOf(notation.slice(notation.indexOf(')') + 1)).flatMap(spellings);
    return {
      table: new AffixTable('suffix', [[forms.join(' '), true]]),
      buffer: symbol === undefined ? undefined : letters(VARIANTS[symbol] ?? symbol),
      bufferIsVowel: symbol === 'U',
    };
  });
  return (word, end) => {
    const { table, buffer, bufferIsVowel } = parsed();
    const found = table.longest(word, 0, end);
    if (found === undefined || (harmony && !isInHarmony(word, end))) return NO_MATCH;
    const start = end - found.length;
    return buffer === undefined ? start : includeBuffer(word, start, buffer, bufferIsVowel);
  };
}

/** The first of these that matches. */
export function anyOf(...choices: Suffix[]): Suffix {
  return (word, end) => {
    let start = NO_MATCH;
    for (let i = 0; i < choices.length && start === NO_MATCH; i++) start = choices[i](word, end);
    return start;
  };
}

/** Two suffixes, in the order in which they are written. */
export function pair(inner: Suffix, outer: Suffix): Suffix {
  return (word, end) => {
    const middle = outer(word, end);
    return middle === NO_MATCH ? NO_MATCH : inner(word, middle);
  };
}
