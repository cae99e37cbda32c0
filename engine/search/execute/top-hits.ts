import type { Budget } from '../../budget.ts';
import type { Hit, SortKey } from '../execution.ts';
import type { IndexReader } from '../inverted.ts';
import { compareTerms } from '../term-order.ts';
import { POSTING_STEPS } from './budget.ts';
import { Heap } from './heap.ts';
import type { Scored } from './scored.ts';

/** One sort key over the matches, which are named by their places. */
interface Column {
  value(place: number): number | string | null;
  compare(a: number, b: number): number;
}

function columnOf(key: SortKey, { documents, scores }: Scored, reader: IndexReader, budget: Budget): Column {
  const direction = key.descending ? -1 : 1;
  if (key.by !== 'field') {
    const numbers = key.by === 'score' ? scores : documents;
    return { value: (place) => numbers[place], compare: (a, b) => direction * (numbers[a] - numbers[b]) };
  }
  budget.spend(4 * POSTING_STEPS * documents.length);
  const chosen = new Map<number, string>();
  reader.eachValues(key.field, documents, (document, values) => {
    budget.spend(values.length);
    chosen.set(document, values[key.mode === 'min' ? 0 : values.length - 1]);
  });
  const standIn = typeof key.missing === 'string' ? null : key.missing.term;
  const terms = Array.from(documents, (document) => chosen.get(document) ?? standIn);
  const missingSide = key.missing === 'first' ? -1 : 1;
  return {
    value: (place) => terms[place],
    compare(a, b) {
      const left = terms[a];
      const right = terms[b];
      if (left === right) return 0;
      if (left === null || right === null) return left === null ? missingSide : -missingSide;
      budget.spend(Math.min(left.length, right.length) >> 3);
      return direction * compareTerms(left, right);
    },
  };
}

/** The first matches in the order of the keys, and then of their numbers. */
export function topHits(
  matches: Scored,
  sort: readonly SortKey[],
  count: number,
  reader: IndexReader,
  budget: Budget,
): Hit[] {
  if (count === 0) return [];
  const columns = sort.map((key) => columnOf(key, matches, reader, budget));
  const compare = (a: number, b: number): number => {
    for (const column of columns) {
      budget.spend(2);
      const order = column.compare(a, b);
      if (order !== 0) return order;
    }
    return a - b;
  };
  const worstFirst = new Heap<number>((a, b) => compare(b, a));
  for (let place = 0; place < matches.documents.length; place++) {
    if (worstFirst.size === count) {
      if (compare(place, worstFirst.least) > 0) continue;
      worstFirst.pop();
    }
    worstFirst.push(place);
  }
  return Array.from({ length: worstFirst.size }, () => worstFirst.pop())
    .reverse()
    .map((place) => ({
      document: matches.documents[place],
      score: matches.scores[place],
      sortValues: columns.map((column) => column.value(place)),
    }));
}
