// Viterbi's step, where Japanese and Korean spend most of their time.
import type { Budget } from '../../budget.ts';
import type { Model } from './dictionary.ts';
import { COST, ENTRY_SIZE, ID_MASK, LEFT, RIGHT } from './layout.ts';
import type { Lexicon } from './lexicon.ts';
import { Origin, USER_WORD_COST } from './nodes.ts';
import type { Tables } from './tables.ts';

/** Each 16 nodes before it add a step. */
export const STEPS_PER_NODE = 2;

/**
 * Gives the spans from `first` up to `last` their nodes, each after the cheapest node before it. Their places must have
 * their `nodeStarts`. Place 0 stands for the position `zero`.
 */
type Connect = (first: number, last: number, zero: number, model: Model, budget: Budget) => void;

export function connectorOf({ spans, lexicons, nodes, places }: Tables): Connect {
  // `| 0` spares it overflow checks, and it chooses by masks since branches would be mispredicted.
  return (first, last, zero, { connections, rows, columns: columnsById, spacePenalties }, budget) => {
    const { starts, wordStarts, ends, origins, firstEntries, entryCounts, firstNodes } = spans;
    const { totals, columns, previousNodes, spanOf } = nodes;
    const { nodeStarts, nodeCounts } = places;
    for (let span = first | 0; span < last; span = (span + 1) | 0) {
      const { entries } = lexicons[span] as Lexicon;
      const before = (starts[span] - zero) | 0;
      const from = nodeStarts[before];
      const to = (from + nodeCounts[before]) | 0;
      const isSpaced = starts[span] !== wordStarts[span];
      const extra = origins[span] === Origin.user ? USER_WORD_COST : 0;
      let node = (firstNodes[span] + nodeStarts[(ends[span] - zero) | 0]) | 0;
      firstNodes[span] = node;
      const end = (node + entryCounts[span]) | 0;
      budget.spend((end - node) * (STEPS_PER_NODE + ((to - from) >> 4)));

      let entry = Math.imul(ENTRY_SIZE, firstEntries[span]);
      do {
        const leftId = entries[(entry + LEFT) | 0] & ID_MASK;
        const cost = (entries[(entry + COST) | 0] + extra + (isSpaced ? spacePenalties[leftId] : 0)) | 0;
        columns[node] = columnsById[entries[(entry + RIGHT) | 0] & ID_MASK];
        spanOf[node] = span;

        const row = rows[leftId];
        let cheapest = from;
        let least = (totals[from] + connections[(row + columns[from]) | 0]) | 0;
        for (let other = (from + 1) | 0; other < to; other = (other + 1) | 0) {
          const excess = (totals[other] + connections[(row + columns[other]) | 0] - least) | 0;
          const isCheaper = excess >> 31;
          least = (least + (excess & isCheaper)) | 0;
          cheapest ^= (cheapest ^ other) & isCheaper;
        }
        totals[node] = least + cost;
        previousNodes[node] = cheapest;
        node = (node + 1) | 0;
        entry = (entry + ENTRY_SIZE) | 0;
      } while (node < end);
    }
  };
}
