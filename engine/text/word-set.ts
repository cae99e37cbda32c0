import { lowerCase } from './strings.ts';

/** A test for membership in a list of words, with or without regard to case. */
export function wordMatcher(words: Iterable<string>, ignoreCase = false): (term: string) => boolean {
  const set = new Set(ignoreCase ? Array.from(words, lowerCase) : words);
  return ignoreCase ? (term) => set.has(lowerCase(term)) : (term) => set.has(term);
}
