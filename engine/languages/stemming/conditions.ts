import { lazy } from '../../lazy.ts';
import { AffixTable } from './affix-table.ts';
import type { Letters } from './letters.ts';
import type { Word } from './word.ts';

/** A test of the place where a stem meets its affix: `at` is where a suffix starts, or where a prefix ends. */
export type Condition = (word: Word, at: number) => boolean;

export const inR1: Condition = (word, at) => at >= word.r1;
export const inR2: Condition = (word, at) => at >= word.r2;
export const inRV: Condition = (word, at) => at >= word.rv;

/** At least this many letters come before. */
export function stemOfAtLeast(length: number): Condition {
  return (_word, at) => at >= length;
}

/** "Preceded by" one of a list of texts. */
export function after(list: string): Condition {
  const table = lazy(() => new AffixTable('suffix', [[list, true]]));
  return (word, at) => table().longest(word, 0, at) !== undefined;
}

/** "Followed by" one of a list of texts. */
export function before(list: string): Condition {
  const table = lazy(() => new AffixTable('prefix', [[list, true]]));
  return (word, at) => table().longest(word, at, word.length) !== undefined;
}

/** All that comes before is one of a list of texts. */
export function stemIs(list: string): Condition {
  const table = lazy(() => new AffixTable('prefix', [[list, true]]));
  return (word, at) => table().longest(word, 0, at)?.length === at;
}

export function afterLetterIn(group: Letters): Condition {
  return (word, at) => word.isIn(at - 1, group);
}

export function afterLetterOutside(group: Letters): Condition {
  return (word, at) => word.isOutside(at - 1, group);
}

/** A letter of the group comes anywhere before. */
export function stemContains(group: Letters): Condition {
  return (word, at) => word.lastIn(group, at) >= 0;
}

export function not(condition: Condition): Condition {
  return (word, at) => !condition(word, at);
}

export function all(...conditions: Condition[]): Condition {
  return conditions.reduce((first, second) => (word, at) => first(word, at) && second(word, at));
}

export function either(...conditions: Condition[]): Condition {
  return conditions.reduce((first, second) => (word, at) => first(word, at) || second(word, at));
}
