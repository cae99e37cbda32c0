// Sets of documents with scores. Each operation costs in proportion to its operands, never to the index.
import type { Budget } from '../../budget.ts';

/** Documents in the order of their numbers. Storing a score rounds it to a float, as Lucene's scorers do. */
export interface Scored {
  readonly documents: Int32Array;
  readonly scores: Float32Array;
}

export function scoredAlike(documents: ArrayLike<number>, score: number): Scored {
  return { documents: new Int32Array(documents), scores: new Float32Array(documents.length).fill(score) };
}

/** Scores each document in turn, and drops those that get no score. */
export function select(
  documents: ArrayLike<number>,
  score: (document: number, place: number) => number | undefined,
): Scored {
  const kept = new Int32Array(documents.length);
  const scores = new Float32Array(documents.length);
  let count = 0;
  for (let place = 0; place < documents.length; place++) {
    const value = score(documents[place], place);
    if (value === undefined) continue;
    kept[count] = documents[place];
    scores[count++] = value;
  }
  return { documents: kept.subarray(0, count), scores: scores.subarray(0, count) };
}

/** Gives a function that finds a document's place, or -1. It must be asked for documents in order. */
export function finder(documents: ArrayLike<number>): (document: number) => number {
  let place = 0;
  return (document) => {
    while (place < documents.length && documents[place] < document) place++;
    return documents[place] === document ? place : -1;
  };
}

/** For each document of several sets: how many have it, and the sum and the greatest of its scores. */
export interface Tally {
  readonly documents: Int32Array;
  readonly counts: Int32Array;
  readonly sums: Float64Array;
  readonly maxima: Float32Array;
}

function merge(left: Tally, right: Tally): Tally {
  const room = left.documents.length + right.documents.length;
  const documents = new Int32Array(room);
  const counts = new Int32Array(room);
  const sums = new Float64Array(room);
  const maxima = new Float32Array(room);
  let size = 0;
  for (let i = 0, j = 0; i < left.documents.length || j < right.documents.length; ) {
    const fromLeft =
      j === right.documents.length || (i < left.documents.length && left.documents[i] <= right.documents[j]);
    const side = fromLeft ? left : right;
    const place = fromLeft ? i++ : j++;
    if (size === 0 || documents[size - 1] !== side.documents[place]) documents[size++] = side.documents[place];
    counts[size - 1] += side.counts[place];
    sums[size - 1] += side.sums[place];
    maxima[size - 1] = Math.max(maxima[size - 1], side.maxima[place]);
  }
  return {
    documents: documents.slice(0, size),
    counts: counts.slice(0, size),
    sums: sums.slice(0, size),
    maxima: maxima.slice(0, size),
  };
}

function tallyOf({ documents, scores }: Scored): Tally {
  return {
    documents,
    counts: new Int32Array(documents.length).fill(1),
    sums: new Float64Array(scores),
    maxima: scores,
  };
}

/** Merges sets of like size as they come, so that few are held at once and a large one is seldom copied. */
export function tally<Part>(parts: readonly Part[], run: (part: Part) => Scored, budget: Budget): Tally {
  const pending: Tally[] = [];
  const absorb = (newest: Tally, all: boolean): Tally => {
    let merged = newest;
    for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
      if (!all && top.documents.length > 2 * merged.documents.length) break;
      budget.spend(200 + 3 * (top.documents.length + merged.documents.length));
      merged = merge(top, merged);
      pending.pop();
    }
    return merged;
  };
  for (const part of parts) pending.push(absorb(tallyOf(run(part)), false));
  return absorb(pending.pop() ?? tallyOf(scoredAlike([], 0)), true);
}
