// A fixed cost cannot make a listed word win, since what it competes with is cheap for one word and dear for another.
// So each is priced just under the cheapest other reading of its own surface.
import type { Budget } from '../budget.ts';
import { MIN_WORD_COST } from '../component/mecab-rows.ts';
import type { Dictionary } from '../text/lattice/dictionary.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import { buildLexicon, type LexiconEntry, setCost } from '../text/lattice/lexicon.ts';
import { BOUNDARY_ID, type Segmenter, searchLattice } from '../text/lattice/search.ts';
import { NONE } from '../text/trie.ts';
import { lengthPenalty } from './compounds.ts';
import { type KuromojiMeta, kindOf } from './word-details.ts';
import { WordFinder } from './word-finder.ts';

export interface ListedWord extends LexiconEntry {
  cost: number;
  /** Until it is priced, its cost is the highest there is. */
  readonly needsCost: boolean;
}

/** Room for neighbours that favour a rival. A short word gets less, lest it break up longer words that contain it. */
const LEAD_PER_CHARACTER = 1500;
const MAX_LEAD = 6000;

/** The best path through a surface that stands alone. */
class Rival implements Segmenter {
  /** Of its words and the connections between them. */
  cost = 0;
  leftId = NONE;
  rightId = NONE;
  /** What the search modes charge for the surface as one word. */
  penalty = 0;
  readonly #finder = new WordFinder(undefined, true);

  addWords(lattice: Lattice, position: number): number {
    return this.#finder.addWords(lattice, position);
  }

  settle(lattice: Lattice, last: number): void {
    const { nodes } = lattice;
    for (let node = last; nodes.endOf(node) > lattice.base; node = nodes.previousOf(node)) {
      const previous = nodes.previousOf(node);
      this.cost += nodes.wordCostOf(node);
      if (nodes.endOf(previous) === 0) this.leftId = nodes.leftIdOf(node);
      else this.cost += lattice.connectionCost(previous, nodes.leftIdOf(node));
    }
    this.rightId = nodes.rightIdOf(last);
    if (nodes.endOf(last) === lattice.text.length) this.penalty = lengthPenalty(lattice, 0, lattice.text.length);
  }
}

function winningCost(word: ListedWord, rival: Rival, { model }: Dictionary, meta: KuromojiMeta): number {
  const connection = (rightId: number, leftId: number): number =>
    model.connections[model.rows[leftId] + model.columns[rightId]];
  const { grammar, cost: usualCost } = kindOf(meta, word.leftId);
  let handicap = connection(BOUNDARY_ID, word.leftId) - connection(BOUNDARY_ID, rival.leftId);
  // Most inflected forms never end a sentence, so what that would cost says nothing.
  if (grammar[2] === null) handicap += connection(word.rightId, BOUNDARY_ID) - connection(rival.rightId, BOUNDARY_ID);
  const lead = Math.min(MAX_LEAD, LEAD_PER_CHARACTER * (word.surface.length + 1));
  return Math.max(MIN_WORD_COST, Math.min(usualCost, rival.cost - Math.max(0, handicap) - lead - rival.penalty));
}

/** Sets the missing costs. The words are in lexicon order, so each competes with the shorter ones at their final cost. */
export function priceWords(words: readonly ListedWord[], system: Dictionary, meta: KuromojiMeta, budget: Budget): void {
  const listed = buildLexicon(words);
  const dictionary = { ...system, words: [...system.words, { shardOf: new Uint8Array(0x10000), shards: [listed] }] };
  let rival: Rival | undefined;
  words.forEach((word, entry) => {
    if (word.surface !== words[entry - 1]?.surface) rival = undefined;
    if (!word.needsCost) return;
    // Words with one surface share a rival, or each would undercut the one before.
    if (!rival) {
      rival = new Rival();
      searchLattice(word.surface, dictionary, budget, rival);
    }
    word.cost = winningCost(word, rival, dictionary, meta);
    setCost(listed, entry, word.cost);
  });
}
