// The ways to find the words at one position of a lattice's text. Each follows what ends at `start`.
import { NONE } from '../trie.ts';
import type { Lattice } from './lattice.ts';
import { firstEntryOf, initialBranch, type Lexicon, nextBranch } from './lexicon.ts';
import { Origin } from './nodes.ts';

/** Adds every dictionary word that the text has at `wordStart`, and tells whether there was one. */
export function addKnownWords(lattice: Lattice, start: number, wordStart: number): boolean {
  const unit = lattice.text.charCodeAt(wordStart);
  const { words } = lattice.dictionary;
  let found = false;
  for (let i = 0; i < words.length; i++) {
    if (addMatches(lattice, Origin.known, words[i].shards[words[i].shardOf[unit]], start, wordStart)) found = true;
  }
  return found;
}

/** The same for one lexicon. */
export function addMatches(
  lattice: Lattice,
  origin: Origin,
  lexicon: Lexicon,
  start: number,
  wordStart: number,
): boolean {
  const { text } = lattice;
  let found = false;
  let end = wordStart + 1;
  for (let branch = initialBranch(lexicon, text.charCodeAt(wordStart)); branch !== NONE; ) {
    const first = firstEntryOf(lexicon, branch);
    const last = firstEntryOf(lexicon, branch + 1);
    if (first < last) {
      lattice.add(origin, lexicon, first, last, start, wordStart, end);
      found = true;
    }
    if (end === text.length) break;
    branch = nextBranch(lexicon, branch, text.charCodeAt(end++));
  }
  lattice.budget.spend(end - wordStart);
  return found;
}

export function addUnknownWord(
  lattice: Lattice,
  characterClass: number,
  start: number,
  wordStart: number,
  end: number,
): void {
  const { unknown } = lattice.dictionary;
  const branch = initialBranch(unknown, characterClass);
  if (branch === NONE) return;
  lattice.add(
    Origin.unknown,
    unknown,
    firstEntryOf(unknown, branch),
    firstEntryOf(unknown, branch + 1),
    start,
    wordStart,
    end,
  );
}
