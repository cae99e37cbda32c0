import { didYouMean, invalid, quote } from '../../errors.ts';
import { upperCase } from '../strings.ts';

export const Flag = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  CANON_EQ: 128,
  UNICODE_CHARACTER_CLASS: 256,
} as const;

const UNICODE_CLASSES_AND_CASE = Flag.UNICODE_CHARACTER_CLASS | Flag.UNICODE_CASE;

const BY_NAME: Readonly<Record<string, number>> = {
  ...Flag,
  UNICODE_CHARACTER_CLASS: UNICODE_CLASSES_AND_CASE,
  UNICODE_CHAR_CLASS: UNICODE_CLASSES_AND_CASE,
};

/** The letters of `(?i)` and its kin. */
export const INLINE_FLAGS: Readonly<Record<string, number | undefined>> = {
  d: Flag.UNIX_LINES,
  i: Flag.CASE_INSENSITIVE,
  x: Flag.COMMENTS,
  m: Flag.MULTILINE,
  s: Flag.DOTALL,
  u: Flag.UNICODE_CASE,
  c: Flag.CANON_EQ,
  U: UNICODE_CLASSES_AND_CASE,
};

/** Reads a `flags` option, such as `CASE_INSENSITIVE|COMMENTS`. */
export function parseFlags(names: string): number {
  let flags = 0;
  for (const name of names.split('|')) {
    if (name === '') continue;
    const key = upperCase(name);
    if (!Object.hasOwn(BY_NAME, key)) {
      const known = Object.keys(BY_NAME);
      const mend = didYouMean(name, known) || `; join any of ${known.join(', ')} with |`;
      throw invalid(`[flags] has the unknown regex flag ${quote(name)}${mend}`);
    }
    flags |= BY_NAME[key];
  }
  return flags;
}
