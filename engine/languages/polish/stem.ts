// Stempel, by Leo Galambos and Andrzej Białecki: a stemmer that has learned its edits from pairs of words and lemmas.
import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { unitAt } from '../../text/code-units.ts';
import { childOf, NONE } from '../../text/trie.ts';
import { NO_VALUE } from '../../text/word-graph.ts';
import { PACK } from './pack.generated.ts';
import { DIRECT_UNITS, type Patch, TABLE, TABLE_CHUNK, type Table } from './table.ts';

const MIN_LENGTH = 3;

export const polishStem = defineFilter({
  name: 'polish_stem',
  summary: 'Stems Polish words with the Stempel table.',
  options: {},
  attributes: [KEYWORD],
  create: () => stemTerms((term, { packs }) => stem(packs.chunk(PACK, TABLE_CHUNK, TABLE), term)),
});

function stem(table: Table, term: string): string {
  const { graph, patches } = table;
  // The word so far is the first `unread` letters of the term, and then `ending`.
  let unread = term.length;
  if (unread < MIN_LENGTH) return term;
  let ending = '';
  // A quirk: the part that the tries see shrinks only at a patch that keeps letters, and never to nothing.
  let unmatched = unread;
  let keyLength = unread;
  let previous: Patch | null = null;

  series: for (let trie = 0; trie < graph.roots.length; trie++) {
    const patch = patches[matchEnding(table, trie, term, keyLength)];
    if (patch === null || (previous !== null && repeats(previous, patch))) break;
    if (patch.keeps > 0) {
      unmatched -= patch.keeps + (previous?.span ?? 0);
      if (unmatched < 0 || patch.keeps > unread) break;
      if (unmatched > 0) keyLength = unmatched;
      ending = term.slice(unread - patch.keeps, unread) + ending;
      unread -= patch.keeps;
    }
    for (const { drops, writes } of patch.edits) {
      // A quirk: when an edit runs off the start of the word, those before it stand.
      if (drops > unread) break series;
      unread -= drops;
      ending = writes + ending;
    }
    previous = patch;
  }
  return term.slice(0, unread) + ending || term;
}

/** No learned series keeps twice in a row, or cuts twice, so such a pair belongs to two different words. */
function repeats(previous: Patch, patch: Patch): boolean {
  return (previous.keeps > 0 && patch.keeps > 0) || (previous.endsWithCut && patch.startsWithCut);
}

/** The value of the longest known ending of the term's first `length` letters. */
function matchEnding({ graph, rootArcs }: Table, trie: number, term: string, length: number): number {
  const { roots, targets, values } = graph;
  let index = length - 1;
  const last = unitAt(term, index);
  let arc = last < DIRECT_UNITS ? rootArcs[trie * DIRECT_UNITS + last] : childOf(graph, roots[trie], last);
  let value = NO_VALUE;
  while (arc !== NONE) {
    if (values[arc] !== NO_VALUE) value = values[arc];
    if (index === 0) break;
    arc = childOf(graph, targets[arc], unitAt(term, --index));
  }
  return value;
}
