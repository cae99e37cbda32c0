import { unitAt } from './code-units.ts';
import { childOf, NONE } from './trie.ts';

/**
 * A trie whose equal branches are stored once, as packs hold large word lists. A node may then have many parents, so
 * units and values belong to arcs. An arc takes 8 bytes, and a node 4.
 */
export interface WordGraph {
  /** The arcs that leave `node` run from `firstChild[node]` up to `firstChild[node + 1]`, in the order of their units. */
  readonly firstChild: Uint32Array;
  readonly units: Uint16Array;
  readonly targets: Uint32Array;
  /** The value of the key that ends with each arc, or `NO_VALUE`. */
  readonly values: Uint16Array;
  /** The node where the keys of each of the graph's lists start. */
  readonly roots: Uint32Array;
}

export const NO_VALUE = 0;

/** The value of a key of the first list, or `NO_VALUE`. */
export function valueOfKey(graph: WordGraph, key: string): number {
  let node = graph.roots[0];
  let arc = NONE;
  for (let i = 0, { length } = key; i < length; i++) {
    arc = childOf(graph, node, unitAt(key, i));
    if (arc === NONE) break;
    node = graph.targets[arc];
  }
  return arc === NONE ? NO_VALUE : graph.values[arc];
}
