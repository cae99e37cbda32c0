import { NONE } from '../trie.ts';
import { costOf, type Lexicon, leftIdOf, rightIdOf } from './lexicon.ts';
import type { Tables } from './tables.ts';

/** Where a word comes from. */
export const Origin = { known: 0, unknown: 1, user: 2 } as const;
export type Origin = (typeof Origin)[keyof typeof Origin];

/** What a word of a user dictionary costs on top of its lexicon's 0: so little that it always wins. */
export const USER_WORD_COST = -100_000;

export type Nodes = ReturnType<typeof nodesIn>;

/** What there is to know of a node, by its number. */
export function nodesIn({ spans, lexicons, nodes }: Tables) {
  const originOf = (node: number): Origin => spans.origins[nodes.spanOf[node]] as Origin;
  const lexiconOf = (node: number): Lexicon => lexicons[nodes.spanOf[node]] as Lexicon;
  /** `NONE` for the text's beginning. */
  const entryOf = (node: number): number => {
    const span = nodes.spanOf[node];
    return (spans.firstEntries[span] + node - spans.firstNodes[span]) | 0;
  };

  return {
    originOf,
    lexiconOf,
    entryOf,
    /** The cost of the cheapest path to a node, its word included. */
    totalOf: (node: number): number => nodes.totals[node],
    columnOf: (node: number): number => nodes.columns[node],
    previousOf: (node: number): number => nodes.previousNodes[node],
    /** Where the word before it ends. */
    startOf: (node: number): number => spans.starts[nodes.spanOf[node]],
    /** Where it starts itself, which may be after a space. */
    wordStartOf: (node: number): number => spans.wordStarts[nodes.spanOf[node]],
    endOf: (node: number): number => spans.ends[nodes.spanOf[node]],
    leftIdOf: (node: number): number => leftIdOf(lexiconOf(node), entryOf(node)),
    rightIdOf: (node: number): number => rightIdOf(lexiconOf(node), entryOf(node)),
    wordCostOf(node: number): number {
      const entry = entryOf(node);
      if (entry === NONE) return 0;
      return originOf(node) === Origin.user ? USER_WORD_COST : costOf(lexiconOf(node), entry);
    },
    /** Paths through this node count their cost from here. */
    restartAt(node: number): void {
      nodes.totals[node] = 0;
    },
  };
}
