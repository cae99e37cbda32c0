// The numbers come first, since a bundler folds only a file's opening constants into the loops that use them.

/** A character's traits are its `Writing`, in these bits, and any of the flags below. */
export const WRITING = 0b111;

export const COMBINING_MARK = 1 << 3;

/** Kana's signs of length and voicing belong to no script, so they continue a run but do not start one. */
export const CONTINUES_ONLY = 1 << 4;

/** NFKC may change the character, or its place among its neighbours. */
export const UNSTABLE = 1 << 5;

/** NFKC treats the character together with the one before it. */
export const ATTACHES = 1 << 6;

/** Which dictionary divides the runs that a character is part of. */
export const Writing = { none: 0, thai: 1, lao: 2, khmer: 3, burmese: 4, ideographic: 5 } as const;
