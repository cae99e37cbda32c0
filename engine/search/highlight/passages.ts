// Cuts a value into the passages around its marks, and ranks them as Lucene's unified highlighter does.
import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { sentenceEnds } from '../../text/jdk-breaks/sentences.ts';
import type { Occurrence } from './marks.ts';
import { wordEnds } from './word-ends.ts';

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Passage extends Extent {
  readonly marks: Occurrence[];
}

/** Gives the extent of the passage for a mark at an offset of the value. Offsets must come in order. */
export type Cutter = (offset: number) => Extent;

const K1 = 1.2;
const B = 0.75;
const TYPICAL_SENTENCE_LENGTH = 87;

/** The place of the first of `ends` that lies beyond the offset. */
function placeAfter(ends: readonly number[], offset: number): number {
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle] > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whole sentences while they fit in `size`. A longer sentence is cut between words, unless the size is 0 or less. */
export function sentenceCutter(text: string, size: number, budget: Budget): Cutter {
  const sentences = lazy(() => sentenceEnds(text, budget));
  const words = lazy(() => wordEnds(text));
  let groupEnd = 0;
  let lastEnd = 0;
  return (offset) => {
    // The reference measures from just inside the mark.
    const anchor = offset + 1;
    let start = lastEnd;
    if (anchor >= groupEnd) {
      const ends = sentences();
      const place = placeAfter(ends, offset);
      start = ends[place - 1] ?? 0;
      groupEnd = ends[Math.max(place, placeAfter(ends, start + size) - 1)];
    }
    let end = groupEnd;
    if (size > 0 && end - start > size) {
      const ends = words();
      start = Math.max(start, ends[placeAfter(ends, anchor - size - 1) - 1] ?? 0);
      const limit = Math.max(anchor, start + size);
      if (limit < end) end = Math.min(end, ends[placeAfter(ends, limit)]);
    }
    lastEnd = end;
    return { start, end };
  };
}

/** How much of a value stands in when nothing matched: up to the end of the word that passes `size`. */
export function openingLength(text: string, size: number): number {
  return wordEnds(text).find((end) => end > size) ?? text.length;
}

function frequenciesOf(marks: readonly Occurrence[]): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const { term } of marks) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
  return frequencies;
}

/** Best first, by BM25 with each passage as a document and a small bonus for coming early. */
export function rankPassages(passages: readonly Passage[], textLength: number): Passage[] {
  const overall = frequenciesOf(passages.flatMap(({ marks }) => marks));
  const sentenceCount = 1 + textLength / TYPICAL_SENTENCE_LENGTH;
  const scored = passages.map((passage) => {
    const saturation = K1 * (1 - B + (B * (passage.end - passage.start)) / TYPICAL_SENTENCE_LENGTH);
    let score = 0;
    for (const [term, frequency] of frequenciesOf(passage.marks)) {
      const rarity = Math.log(1 + (sentenceCount + 0.5) / ((overall.get(term) ?? 0) + 0.5));
      score += (rarity * frequency) / (frequency + saturation);
    }
    return { passage, score: score * (1 + 1 / Math.log(TYPICAL_SENTENCE_LENGTH + passage.start)) };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ passage }) => passage);
}
