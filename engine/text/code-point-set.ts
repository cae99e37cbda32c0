/**
 * A set of code points as sorted boundaries: start, end (exclusive), start, end… No range is empty and no two touch,
 * so equal sets have equal boundaries. It is plain data, and never changed.
 */
export type CodePointSet = readonly number[];

/** One past the last code point. */
export const CODE_POINT_END = 0x110000;

export const NO_CODE_POINTS: CodePointSet = [];
export const ALL_CODE_POINTS: CodePointSet = [0, CODE_POINT_END];

/** From `first` to `last`, both included. */
export function rangeSet(first: number, last = first): CodePointSet {
  return first <= last ? [first, last + 1] : NO_CODE_POINTS;
}

export function setOf(codePoints: Iterable<number>): CodePointSet {
  return unionOf(Array.from(codePoints, (codePoint) => rangeSet(codePoint)));
}

/** Walks both lists of boundaries once. `keeps` must be false for a code point that is in neither set. */
function combine(
  left: CodePointSet,
  right: CodePointSet,
  keeps: (inLeft: number, inRight: number) => number,
): number[] {
  const boundaries: number[] = [];
  let i = 0;
  let j = 0;
  while (i < left.length || j < right.length) {
    const boundary = j === right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
    if (i < left.length && left[i] === boundary) i++;
    if (j < right.length && right[j] === boundary) j++;
    if (keeps(i & 1, j & 1) !== (boundaries.length & 1)) boundaries.push(boundary);
  }
  return boundaries;
}

export function union(left: CodePointSet, right: CodePointSet): CodePointSet {
  return combine(left, right, (inLeft, inRight) => inLeft | inRight);
}

/** Merges by halves, so many sets cost n log n where a chain of `union` would cost n². */
export function unionOf(sets: readonly CodePointSet[]): CodePointSet {
  if (sets.length <= 1) return sets[0] ?? NO_CODE_POINTS;
  const middle = sets.length >>> 1;
  return union(unionOf(sets.slice(0, middle)), unionOf(sets.slice(middle)));
}

export function intersection(left: CodePointSet, right: CodePointSet): CodePointSet {
  return combine(left, right, (inLeft, inRight) => inLeft & inRight);
}

export function difference(left: CodePointSet, right: CodePointSet): CodePointSet {
  return combine(left, right, (inLeft, inRight) => inLeft & ~inRight);
}

export function complement(set: CodePointSet): CodePointSet {
  return difference(ALL_CODE_POINTS, set);
}

/** A binary search. For a loop over a text, a `CodePointLookup` is faster. */
export function contains(set: ArrayLike<number>, codePoint: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (set[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return (low & 1) === 1;
}

const LATIN_1_END = 0x100;
const BMP_END = 0x10000;
const FEW_BOUNDARIES = 4;

/** How many code points a lookup's bitmap covers. A set of one or two ranges is quick to search without one. */
export function bitmapReach(set: CodePointSet): number {
  const limit = set.length <= FEW_BOUNDARIES ? LATIN_1_END : BMP_END;
  return Math.max(LATIN_1_END, set.findLast((boundary) => boundary <= limit) ?? 0);
}

/** Fast membership: a bitmap of 8 KB at most, and a binary search beyond its reach. */
export class CodePointLookup {
  readonly #bits: Int32Array;
  readonly #bitsEnd: number;
  /** The boundaries from `bitsEnd` on. */
  readonly #rest: Int32Array;

  constructor(set: CodePointSet) {
    const end = bitmapReach(set);
    const bits = new Int32Array((end + 31) >>> 5);
    for (let i = 0; i < set.length && set[i] < end; i += 2) {
      const to = Math.min(set[i + 1], end);
      for (let from = set[i]; from < to; ) {
        const count = Math.min(32 - (from & 31), to - from);
        bits[from >>> 5] |= (-1 >>> (32 - count)) << (from & 31);
        from += count;
      }
    }
    this.#bits = bits;
    this.#bitsEnd = end;
    this.#rest = Int32Array.from(difference(set, rangeSet(0, end - 1)));
  }

  has(codePoint: number): boolean {
    if (codePoint < this.#bitsEnd) return ((this.#bits[codePoint >>> 5] >>> (codePoint & 31)) & 1) === 1;
    const rest = this.#rest;
    if (rest.length > 2) return codePoint >= rest[0] && contains(rest, codePoint);
    return rest.length > 0 && codePoint >= rest[0] && codePoint < rest[1];
  }

  /**
   * Passes over members, or over non-members, for as long as the bitmap alone can tell. It stops at a surrogate or
   * a unit beyond the bitmap's reach too, so the caller checks what stands at the index that it gives.
   */
  skip(text: string, start: number, end: number, members: boolean): number {
    const bits = this.#bits;
    const reach = this.#bitsEnd;
    const wanted = members ? 1 : 0;
    let index = start;
    for (; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= reach || ((bits[unit >>> 5] >>> (unit & 31)) & 1) !== wanted || (unit & 0xf800) === 0xd800) break;
    }
    return index;
  }
}
