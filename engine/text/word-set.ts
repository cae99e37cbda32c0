import { unitAt } from './code-units.ts';
import { lowerCase } from './strings.ts';

/** Bits for each word, so that few terms share the mark of a word by chance. */
const MARKS_PER_WORD = 32;

/** A test for membership in a list of words, with or without regard to case. */
export function wordMatcher(words: Iterable<string>, ignoreCase = false): (term: string) => boolean {
  const set = new Set(ignoreCase ? Array.from(words, lowerCase) : words);
  // A Set is slow to hash a string that it has not met. Most terms are no listed word, and one bit tells that sooner.
  const shift = Math.clz32((set.size + 1) * MARKS_PER_WORD);
  const marks = new Uint8Array(2 ** (32 - shift) / 8);
  for (const word of set) {
    const mark = outlineOf(word) >>> shift;
    marks[mark >> 3] |= 1 << (mark & 7);
  }
  const has = (term: string): boolean => {
    const mark = outlineOf(term) >>> shift;
    return (marks[mark >> 3] & (1 << (mark & 7))) !== 0 && set.has(term);
  };
  return ignoreCase ? (term) => has(lowerCase(term)) : has;
}

/** A hash of a term's length and its outer units, which is best in its high bits. */
function outlineOf(term: string): number {
  const { length } = term;
  if (length === 0) return 0;
  return Math.imul(((unitAt(term, 0) << 16) | unitAt(term, length - 1)) ^ (length << 11), 0x9e3779b1);
}
