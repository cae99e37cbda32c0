import {
  ALPHABET_SIZE,
  BASE_SHIFT,
  ENDS_WORD,
  LETTER,
  type LetterGraph,
  ROOT_BASE,
} from '../engine/icu/dictionaries/letter-graph.ts';
import { NO_VALUE } from '../engine/text/word-graph.ts';
import { buildGraph } from './word-graph.ts';

const MAX_CELLS = 2 ** (31 - BASE_SHIFT);

/** The search for room goes no further back than this from the last base, since few nodes fit the older gaps. */
const SEARCH_WINDOW = 2048;

/** The words' units are their letters, all below `ALPHABET_SIZE`. */
export function buildLetterGraph(words: readonly string[]): LetterGraph {
  const { firstChild, units, targets, values, roots } = buildGraph(new Map(words.map((word) => [word, ENDS_WORD])));
  const lettersOf = (node: number): Uint16Array => units.subarray(firstChild[node], firstChild[node + 1]);
  const bases = new Int32Array(firstChild.length - 1);
  const isBase = new Uint8Array(MAX_CELLS);
  const isFilled = new Uint8Array(MAX_CELLS);
  let lastBase = ROOT_BASE;

  // The root is the graph's last node, so it is placed first, at `ROOT_BASE`.
  for (let node = roots[0]; node >= 0; node--) {
    const letters = lettersOf(node);
    let base = Math.max(ROOT_BASE, lastBase - SEARCH_WINDOW);
    while (isBase[base] || letters.some((letter) => isFilled[base + letter])) base++;
    if (base + ALPHABET_SIZE > MAX_CELLS) throw new Error('the words do not fit in a letter graph');
    bases[node] = base;
    isBase[base] = 1;
    for (const letter of letters) isFilled[base + letter] = 1;
    lastBase = Math.max(lastBase, base);
  }

  const arcs = new Int32Array(lastBase + ALPHABET_SIZE).fill(LETTER);
  bases.forEach((base, node) => {
    for (let arc = firstChild[node]; arc < firstChild[node + 1]; arc++) {
      const ending = values[arc] === NO_VALUE ? 0 : ENDS_WORD;
      arcs[base + units[arc]] = units[arc] | ending | (bases[targets[arc]] << BASE_SHIFT);
    }
  });
  return { arcs };
}
