// The search modes charge a long word for its length, and split it if its parts then come cheaper.
import {
  END,
  ENTRY,
  type Lattice,
  NEXT,
  ORIGIN,
  Origin,
  PREVIOUS,
  RIGHT_ID,
  START,
  TOTAL,
} from '../text/lattice/lattice.ts';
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
 * `nextLeftId` is that of the word after it, or `NONE` at the end of a stretch.
 */
export function splitCompound(lattice: Lattice, word: number, nextLeftId: number): number {
  const start = lattice.nodes[word + START];
  const end = lattice.nodes[word + END];
  const penalty = lengthPenalty(lattice, start, end);
  if (penalty === 0) return NONE;

  keepPathsWithin(lattice, word);
  const { nodes } = lattice;
  const costOf = (node: number): number =>
    nodes[node + TOTAL] + (nextLeftId === NONE ? 0 : lattice.connectionCost(nodes[node + RIGHT_ID], nextLeftId));
  const part = lattice.cheapestAt(end, nextLeftId);
  return nodes[part + START] !== start && costOf(part) <= costOf(word) + penalty ? part : NONE;
}

/** Leaves only the paths that stay inside a word and follow what it follows, and charges their words for length. */
function keepPathsWithin(lattice: Lattice, word: number): void {
  const wordStart = lattice.nodes[word + START];
  const wordEnd = lattice.nodes[word + END];
  const before = lattice.nodes[word + PREVIOUS];
  let kanjiStart = wordStart;
  let followed = NONE;
  for (let end = wordStart + 1; end <= wordEnd; end++) {
    if (!isKanji(lattice, end - 1)) kanjiStart = end;
    let node = lattice.firstAt(end);
    lattice.clearAt(end);
    for (; node !== NONE; node = lattice.nodes[node + NEXT]) {
      const { nodes } = lattice;
      const start = nodes[node + START];
      if (start < wordStart || lattice.firstAt(start) === NONE) continue;
      if (start !== followed) lattice.follow(start, start === wordStart ? before : NONE);
      followed = start;
      const origin = nodes[node + ORIGIN] as Origin;
      const entry = nodes[node + ENTRY];
      // A quirk: a user word is charged too, but only as the first part.
      const penalty = origin === Origin.user && start > wordStart ? 0 : penaltyFor(end - start, start >= kanjiStart);
      lattice.addEntries(origin, lattice.lexiconOf(node), entry, entry + 1, start, end, penalty);
    }
  }
}
