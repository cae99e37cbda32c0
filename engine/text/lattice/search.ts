import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { NONE } from '../trie.ts';
import type { Dictionary } from './dictionary.ts';
import { createLattice, type Lattice } from './lattice.ts';
import { hasOutdone } from './lexicon.ts';

/** The longest unknown word, and how far the search goes without settling on a path. Both are the reference's. */
export const MAX_UNKNOWN_LENGTH = 1024;
const MAX_UNSETTLED_LENGTH = 1024;

/** The context of the text's beginning and end. */
export const BOUNDARY_ID = 0;

/** What a language does with the lattice. */
export interface Segmenter {
  /** Adds the words that follow a position, and gives the next position to look at. */
  addWords(lattice: Lattice, position: number): number;
  /** Sees a stretch while all its paths are still there, just before `settle`. */
  survey?(lattice: Lattice, end: number, endsText: boolean): void;
  /** Takes the path that leads back from this node to `lattice.base`. */
  settle(lattice: Lattice, last: number): void;
}

/** Stages are synchronous and do not nest, so one lattice serves them all, and its arrays are made once. */
const sharedLattice = lazy(createLattice);

/** Finds the cheapest path through a text. It settles a stretch as soon as all paths agree, so memory stays small. */
export function searchLattice(text: string, dictionary: Dictionary, budget: Budget, segmenter: Segmenter): void {
  const lattice = sharedLattice();
  lattice.reset(text, dictionary, budget);
  try {
    let position = 0;
    while (position < text.length) {
      const count = lattice.countAt(position);
      if (count === 0) {
        position++;
      } else if (count === 1 && isAgreed(lattice, position)) {
        settleAgreed(lattice, segmenter, lattice.firstAt(position));
      } else if (position - lattice.base >= MAX_UNSETTLED_LENGTH) {
        position = settleCheapest(lattice, segmenter, position);
      } else {
        position = segmenter.addWords(lattice, position);
      }
    }
    if (text.length > lattice.base) {
      lattice.connect();
      segmenter.survey?.(lattice, text.length, true);
      segmenter.settle(lattice, lattice.cheapestAt(text.length, BOUNDARY_ID));
    }
  } finally {
    lattice.release();
  }
}

/** Whether all paths pass through the one node at a position. Words that the pack left out count as other paths. */
function isAgreed(lattice: Lattice, position: number): boolean {
  if (position === lattice.base || position < lattice.furthest) return false;
  lattice.connect();
  const node = lattice.firstAt(position);
  return !hasOutdone(lattice.nodes.lexiconOf(node), lattice.nodes.entryOf(node));
}

function settleAgreed(lattice: Lattice, segmenter: Segmenter, node: number): void {
  const end = lattice.nodes.endOf(node);
  segmenter.survey?.(lattice, end, false);
  segmenter.settle(lattice, node);
  lattice.settleUpTo(end);
  lattice.nodes.restartAt(lattice.firstAt(end));
}

/** The paths have disagreed for too long, so the one that is cheapest so far wins. Gives its end. */
function settleCheapest(lattice: Lattice, segmenter: Segmenter, position: number): number {
  const { nodes } = lattice;
  lattice.connect();
  let best = NONE;
  for (let end = position; end <= lattice.furthest; end++) {
    const node = lattice.cheapestAt(end);
    if (node !== NONE && (best === NONE || nodes.totalOf(node) < nodes.totalOf(best))) best = node;
  }
  const end = nodes.endOf(best);
  segmenter.survey?.(lattice, end, false);
  for (let other = position; other <= lattice.furthest; other++) lattice.clearAt(other, other === end ? best : NONE);
  segmenter.settle(lattice, best);
  lattice.settleUpTo(end);
  for (const node of lattice.nodesAt(end)) nodes.restartAt(node);
  return end;
}
