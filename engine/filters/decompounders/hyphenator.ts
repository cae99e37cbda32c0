// Liang's hyphenation ("Word Hy-phen-a-tion by Com-put-er", 1983): patterns give weights to the gaps between letters,
// the highest weight wins, and an odd one allows a hyphen.
import type { Budget } from '../../budget.ts';
import { childOf, NONE, ROOT, type Trie } from '../../text/trie.ts';

export interface Hyphenator {
  /** For each letter, the one that stands for it in patterns and exceptions. */
  readonly letters: ReadonlyMap<string, string>;
  /** The letters of each pattern. Its value is a place in `weights`. */
  readonly patterns: Trie;
  /** For each pattern, the weight of the gap before each of its letters, and of the gap after the last. */
  readonly weights: Uint8Array;
  /** Words whose hyphens are listed, each by the number of letters before it. */
  readonly exceptions: ReadonlyMap<string, readonly number[]>;
}

const STEPS_PER_LETTER = 4;

/**
 * The start of a term, its hyphens and its end; or nothing, if it has no hyphen or its letters are not in one run.
 * A quirk: the end is the number of letters, so it falls short by whatever stands before the first of them.
 */
export function syllableBounds(hyphenator: Hyphenator, term: string, budget: Budget): number[] {
  budget.spend(STEPS_PER_LETTER * term.length);
  const letters: string[] = [];
  let lead = 0;
  for (let i = 0, { length } = term; i < length; i++) {
    const letter = hyphenator.letters.get(term[i]);
    if (letter === undefined) {
      if (letters.length === 0) lead++;
    } else if (lead + letters.push(letter) <= i) {
      return [];
    }
  }
  const word = letters.join('');
  // A quirk: an exception, unlike a pattern, cannot cut off a single last letter.
  const hyphens =
    hyphenator.exceptions.get(word)?.filter((place) => place > 0 && place < word.length - 1) ??
    hyphensByPattern(hyphenator, word, budget);
  return hyphens.length === 0 ? [] : [0, ...hyphens.map((place) => lead + place), word.length];
}

function hyphensByPattern({ patterns, weights }: Hyphenator, word: string, budget: Budget): number[] {
  const dotted = `.${word}.`;
  const gaps = new Uint8Array(dotted.length + 1);
  for (let start = 0; start <= word.length; start++) {
    let steps = 0;
    for (let end = start, node = ROOT; end < dotted.length; steps++) {
      node = childOf(patterns, node, dotted.charCodeAt(end++));
      if (node === NONE) break;
      const place = patterns.values[node];
      if (place === NONE) continue;
      for (let gap = start; gap <= end; gap++, steps++) gaps[gap] = Math.max(gaps[gap], weights[place + gap - start]);
    }
    budget.spend(steps);
  }
  const hyphens: number[] = [];
  for (let place = 1; place < word.length; place++) if (gaps[place + 1] % 2 === 1) hyphens.push(place);
  return hyphens;
}
