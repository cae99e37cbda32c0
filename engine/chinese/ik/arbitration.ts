// How `ik_smart` chooses among candidates that overlap. It tries only some of the possible readings, and which ones
// is part of its behaviour.
import type { Budget } from '../../budget.ts';
import { MAX_INT } from '../../component/options.ts';
import type { Span } from './span.ts';

/** A larger cluster is not searched, which keeps the work linear in the text. */
const MAX_CLUSTER_SIZE = 50;
/** Nor is one with at least this many candidates and long words, which cover each unit this often on average. */
const DENSE = { size: 20, longWords: 6, depth: 4 };
const LONG_WORD_LENGTH = 10;

/** Candidates that do not overlap, chosen from each cluster of those that do. */
export function arbitrate(candidates: readonly Span[], budget: Budget): Span[] {
  const chosen: Span[] = [];
  for (let first = 0, next = 1; first < candidates.length; first = next++) {
    const head = candidates[first];
    let { end } = head;
    while (next < candidates.length && candidates[next].start < end) end = Math.max(end, candidates[next++].end);

    // No reading beats one candidate that covers the whole cluster.
    if (head.end === end) {
      chosen.push(head);
      continue;
    }
    const cluster = candidates.slice(first, next);
    if (isTangled(cluster, end - head.start)) {
      // A quirk: all that follows the first candidate becomes one word.
      chosen.push(head, { start: head.end, end, type: 'CN_WORD' });
    } else {
      budget.spend(cluster.length ** 2);
      for (const span of bestReading(cluster)) chosen.push(span);
    }
  }
  return chosen;
}

function isTangled(cluster: readonly Span[], width: number): boolean {
  if (cluster.length < DENSE.size) return false;
  const longWords = cluster.filter(({ start, end, type }) => type === 'CN_WORD' && end - start > LONG_WORD_LENGTH);
  return (
    cluster.length > MAX_CLUSTER_SIZE ||
    (longWords.length >= DENSE.longWords && coveredLength(cluster) >= DENSE.depth * width)
  );
}

/** Starts from the greedy reading, and forces into it each candidate that it left out, from the last to the first. */
function bestReading(cluster: readonly Span[]): readonly Span[] {
  const greedy = extendGreedily([cluster[0]], cluster, 1);
  let best = greedy;
  let reading = greedy;
  for (let i = cluster.length - 1, kept = greedy.length - 1; i > 0; i--) {
    const forced = cluster[i];
    if (forced === greedy[kept]) {
      kept--;
      continue;
    }
    if (forced.end <= reading[0].start) {
      reading = [forced, ...reading];
    } else {
      reading = reading.filter(({ end }) => end <= forced.start);
      reading.push(forced);
      extendGreedily(reading, cluster, i + 1);
    }
    if (compareReadings(reading, best) > 0) best = reading;
  }
  return best;
}

function extendGreedily(reading: Span[], cluster: readonly Span[], from: number): Span[] {
  for (let i = from; i < cluster.length; i++) if (cluster[i].start >= endOf(reading)) reading.push(cluster[i]);
  return reading;
}

/** Above 0 when the first is better: by more text, fewer words, a wider reach, a later end, and then by word lengths. */
function compareReadings(first: readonly Span[], second: readonly Span[]): number {
  return (
    coveredLength(first) - coveredLength(second) ||
    second.length - first.length ||
    endOf(first) - first[0].start - (endOf(second) - second[0].start) ||
    endOf(first) - endOf(second) ||
    evenness(first) - evenness(second) ||
    lateWeight(first) - lateWeight(second)
  );
}

function endOf(reading: readonly Span[]): number {
  return reading[reading.length - 1].end;
}

function coveredLength(spans: readonly Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** The product of the lengths, which for a given sum is highest when they are equal. */
function evenness(reading: readonly Span[]): number {
  return reading.reduce((product, { start, end }) => {
    return Math.min(product * Math.min(end - start, LONG_WORD_LENGTH), MAX_INT);
  }, 1);
}

/** Highest when the long words come last. */
function lateWeight(reading: readonly Span[]): number {
  return reading.reduce((sum, { start, end }, i) => sum + (i + 1) * (end - start), 0);
}
