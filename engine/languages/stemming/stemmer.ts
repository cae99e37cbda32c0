import type { Run } from '../../pipeline/stage.ts';
import { Word } from './word.ts';

export type Stemmer = (term: string, run: Run) => string;

/** One step of an algorithm. It says whether it applied. */
export type Step = (word: Word) => boolean;

/** A word that has grown past this is not used again, so that no large buffer stays in memory. */
const MAX_REUSED_CAPACITY = 1024;

/**
 * Makes a stemmer from the steps of its algorithm. Steps are made by `suffixes`, `prefixes` and `substitute`, or are
 * plain functions of a `Word`. An algorithm that can take more than linear time charges that to the run.
 *
 * @example
 * const plural = suffixes([['ies', 'y'], ['s', { when: inR1, to: '' }], ['ss', KEEP]]);
 * export const stem = defineStemmer((word) => {
 *   markRegions(word, VOWELS);
 *   plural(word);
 * });
 */
export function defineStemmer(algorithm: (word: Word, run: Run) => void): Stemmer {
  let reused: Word | undefined;
  return (term, run) => {
    reused ??= new Word();
    const word = reused;
    word.load(term);
    algorithm(word, run);
    if (word.units.length > MAX_REUSED_CAPACITY) reused = undefined;
    return word.spell(term);
  };
}
