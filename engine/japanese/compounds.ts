// The search modes charge a long word for its length, and split it if its parts then come cheaper.
import type { Lattice } from '../text/lattice/lattice.ts';
import { Origin } from '../text/lattice/nodes.ts';
import { NONE } from '../text/trie.ts';

const KANJI_CLASS = 10;
const KANJI_NUMERAL_CLASS = 11;

const FREE_KANJI = 2;
const KANJI_PENALTY = 3000;
const FREE_CHARACTERS = 7;
const CHARACTER_PENALTY = 1700;

function isKanji({ text, dictionary }: Lattice, position: number): boolean {
  const characterClass = dictionary.model.characterClasses[text.charCodeAt(position)];
  return characterClass === KANJI_CLASS || characterClass === KANJI_NUMERAL_CLASS;
}

function penaltyFor(length: number, isAllKanji: boolean): number {
  return Math.max(
    0,
    isAllKanji ? (length - FREE_KANJI) * KANJI_PENALTY : (length - FREE_CHARACTERS) * CHARACTER_PENALTY,
  );
}

export function lengthPenalty(lattice: Lattice, start: number, end: number): number {
  if (end - start <= FREE_KANJI) return 0;
  let position = start;
  while (position < end && isKanji(lattice, position)) position++;
  return penaltyFor(end - start, position === end);
}

/**
 * The last part of a word that is better split, or `NONE`. The path back from that part rejoins the word's own.
 * `next` is the word after it, or `NONE` at the end of a stretch.
 */
export function splitCompound(lattice: Lattice, word: number, next: number): number {
  const { nodes } = lattice;
  const start = nodes.startOf(word);
  const end = nodes.endOf(word);
  const penalty = lengthPenalty(lattice, start, end);
  if (penalty === 0) return NONE;

  keepPathsWithin(lattice, word);
  const nextLeftId = next === NONE ? NONE : nodes.leftIdOf(next);
  const part = lattice.cheapestAt(end, nextLeftId);
  const isCheaper = lattice.costBefore(part, nextLeftId) <= lattice.costBefore(word, nextLeftId) + penalty;
  return isCheaper && nodes.startOf(part) !== start ? part : NONE;
}

/** Leaves only the paths that stay inside a word and follow what it follows, and charges their words for length. */
function keepPathsWithin(lattice: Lattice, word: number): void {
  const { nodes } = lattice;
  const wordStart = nodes.startOf(word);
  const wordEnd = nodes.endOf(word);
  const before = nodes.previousOf(word);
  let kanjiStart = wordStart;
  for (let end = wordStart + 1; end <= wordEnd; end++) {
    if (!isKanji(lattice, end - 1)) kanjiStart = end;
    const offered = lattice.nodesAt(end);
    lattice.clearAt(end);
    for (const node of offered) {
      const start = nodes.startOf(node);
      if (start < wordStart) continue;
      const previous = start === wordStart ? before : lattice.cheapestAt(start, nodes.leftIdOf(node));
      if (previous === NONE) continue;
      // A quirk: a user word is charged too, but only as the first part.
      const isFree = start > wordStart && nodes.originOf(node) === Origin.user;
      lattice.addAgain(node, previous, isFree ? 0 : penaltyFor(end - start, start >= kanjiStart));
    }
  }
}
