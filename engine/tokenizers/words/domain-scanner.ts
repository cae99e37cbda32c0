import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { buildTrie, childOf, NONE, ROOT } from '../../text/trie.ts';
import { TOP_LEVEL_DOMAINS } from './addresses.generated.ts';
import { SHORT_SCAN } from './scanner.ts';

const HYPHEN = 0x2d;
const DOT = 0x2e;

const topLevelDomains = lazy(() => buildTrie(new Map(TOP_LEVEL_DOMAINS.split(' ').map((name) => [name, 0]))));

export interface Domains {
  /** In rising order, the ends of the names. One may end inside a label, as `a.co` does in `a.cow`. */
  readonly ends: readonly number[];
  /** Whether the labels run up to the limit. */
  readonly starved: boolean;
}

/** Finds the names at `start` that have two labels or more, the last of them a top-level domain. A dot may end them. */
export function scanDomains(text: string, start: number, limit: number, budget: Budget): Domains {
  const trie = topLevelDomains();
  const ends: number[] = [];
  let node = NONE;
  let index = start;
  for (let previous = DOT; index < limit; index++) {
    let unit = text.charCodeAt(index);
    if (unit >= 0x41 && unit <= 0x5a) unit += 0x20;
    if (unit === DOT) {
      if (previous === DOT || previous === HYPHEN) break;
      if (ends.at(-1) === index) ends.push(index + 1);
      node = ROOT;
    } else {
      const fits =
        unit === HYPHEN ? previous !== DOT : (unit >= 0x61 && unit <= 0x7a) || (unit >= 0x30 && unit <= 0x39);
      if (!fits) break;
      if (node !== NONE) node = childOf(trie, node, unit);
      if (node !== NONE && trie.values[node] !== NONE) ends.push(index + 1);
    }
    previous = unit;
  }
  // A step through the trie takes about twice as long as one of an automaton.
  if (index - start > SHORT_SCAN) budget.spend(2 * (index - start));
  return { ends, starved: index === limit };
}
