// The layout of one chunk of the `icu-normalization` pack, which its builder shares.

/** The names of the chunks: ICU's own forms, and Lucene's foldings after the draft of UTR #30. */
export const FORMS = ['nfc', 'nfkc', 'nfkc_cf', 'nfkc_scf', 'uts46', 'utr30'] as const;
export type Form = (typeof FORMS)[number];
export type Mode = 'compose' | 'decompose';

export interface Tables {
  /** For each block of code points, which block of `traits` is its own. Equal blocks are stored once. */
  readonly blocks: Uint16Array;
  /** From the low bits up: the combining class (8), the flags (8), and an index into `decompositions` or 0 (16). */
  readonly traits: Int32Array;
  /** Each is a count, then that many code points. Hangul syllables are left to arithmetic. */
  readonly decompositions: Int32Array;
  /** The `pairKey` of every two code points that compose, in order, and what each pair becomes. */
  readonly pairs: Float64Array;
  readonly composites: Int32Array;
}

export const BLOCK_BITS = 6;
export const BLOCK_SIZE = 1 << BLOCK_BITS;
export const CLASS_MASK = 0xff;
export const DECOMPOSITION_SHIFT = 16;

/** The flags of one mode. They are worded so that an inert code point has none. */
export interface ModeFlags {
  /** Its quick check says "no" or "maybe". */
  readonly mayChange: number;
  readonly joinsPrevious: number;
  readonly joinsNext: number;
}

export const FLAGS: Readonly<Record<Mode, ModeFlags>> = {
  compose: { mayChange: 0x100, joinsPrevious: 0x200, joinsNext: 0x400 },
  decompose: { mayChange: 0x800, joinsPrevious: 0x1000, joinsNext: 0x2000 },
};

export function traitsOf({ blocks, traits }: Tables, codePoint: number): number {
  return traitsIn(blocks, traits, codePoint);
}

/**
 * The bulk of the quick check. It stops at a surrogate, at a unit that may change, and at a mark that is out of order.
 * If it `resumes` a check, it stops at an opening mark too, for it does not know what precedes that.
 */
export function endOfPlainUnits(
  tables: Tables,
  mayChange: number,
  text: string,
  from: number,
  resumes: boolean,
): number {
  const { blocks, traits } = tables;
  const { length } = text;
  let lastClass = resumes ? CLASS_MASK : 0;
  for (let index = from; index < length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    const own = traitsIn(blocks, traits, unit);
    // Class 0 wraps round to the highest, which spares a branch that marks would make hard to guess.
    if ((own & mayChange) !== 0 || ((own - 1) & CLASS_MASK) + 1 < lastClass || (unit & 0xf800) === 0xd800) return index;
    lastClass = own & CLASS_MASK;
  }
  return length;
}

function traitsIn(blocks: Uint16Array, traits: Int32Array, codePoint: number): number {
  return traits[(blocks[codePoint >> BLOCK_BITS] << BLOCK_BITS) | (codePoint & (BLOCK_SIZE - 1))];
}

export function pairKey(first: number, second: number): number {
  return first * 0x200000 + second;
}
