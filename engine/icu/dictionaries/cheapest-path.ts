// The segmentation of ICU's Chinese and Japanese break engine: the sequence of words that costs the least.
import type { Shards } from '../../packs/shards.ts';
import { unitAt } from '../../text/code-units.ts';
import { isHighSurrogate } from '../../text/strings.ts';
import { childOf, NONE, ROOT } from '../../text/trie.ts';
import { NO_WORD, type WordCosts } from './word-costs.ts';

/** Any character may stand alone at this cost, which is above that of every word. */
export const UNKNOWN_COST = 255;

/** A whole run of katakana is likely a loanword, known or not. Its cost goes by its length, from 1 on. */
const LOANWORD_COSTS = [984, 408, 240, 204, 252, 300, 372, 480];

/** For each place, the cost of the best path up to it, and where that path's last word starts. */
class Paths {
  readonly costs: Int32Array;
  readonly wordStarts: Int32Array;

  constructor(places: number) {
    this.costs = new Int32Array(places);
    this.wordStarts = new Int32Array(places);
  }

  /** Of two paths that cost the same, the one offered first stays. */
  offer(start: number, end: number, wordCost: number): void {
    const cost = this.costs[start] + wordCost;
    if (cost >= this.costs[end]) return;
    this.costs[end] = cost;
    this.wordStarts[end] = start;
  }
}

const UNREACHED = 2 ** 31 - 1;

/** Most runs are a clause long, and making arrays for each would take longer than dividing it. */
const shortPaths = new Paths(256);

function isKatakana(unit: number): boolean {
  return unit >= 0x30a1 && unit <= 0x30fe && unit !== 0x30fb;
}

/** Adds the boundaries inside a run, which is in NFKC and has no lone surrogate, each moved by `offset`. */
export function divideByCost(text: string, offset: number, words: Shards<WordCosts>, boundaries: number[]): void {
  const { length } = text;
  const paths = length < shortPaths.costs.length ? shortPaths : new Paths(length + 1);
  paths.costs.fill(UNREACHED, 1, length + 1);

  for (let start = 0, loanwordEnd = 0; start < length; ) {
    const unit = unitAt(text, start);
    const next = start + (isHighSurrogate(unit) ? 2 : 1);
    paths.offer(start, next, UNKNOWN_COST);
    offerWords(text, start, words.shards[words.shardOf[unit]], paths);
    if (start >= loanwordEnd && isKatakana(unit)) {
      loanwordEnd = next;
      while (loanwordEnd < length && isKatakana(unitAt(text, loanwordEnd))) loanwordEnd++;
      // ICU prices runs of 9 to 19 too, but above the cost of their characters one by one.
      const letters = loanwordEnd - start;
      if (letters <= LOANWORD_COSTS.length) paths.offer(start, loanwordEnd, LOANWORD_COSTS[letters - 1]);
    }
    start = next;
  }

  const first = boundaries.length;
  for (let place = paths.wordStarts[length]; place > 0; place = paths.wordStarts[place])
    boundaries.push(offset + place);
  reverseFrom(boundaries, first);
}

function offerWords(text: string, start: number, shard: WordCosts, paths: Paths): void {
  const initial = unitAt(text, start) - shard.units[ROOT + 1];
  if (initial < 0 || initial >= shard.initials.length || shard.initials[initial] === ROOT) return;
  const { length } = text;
  for (let node = shard.initials[initial], end = start + 1; node !== NONE; end++) {
    if (shard.costs[node] !== NO_WORD) paths.offer(start, end, shard.costs[node]);
    node = end < length ? childOf(shard, node, unitAt(text, end)) : NONE;
  }
}

function reverseFrom(numbers: number[], first: number): void {
  for (let low = first, high = numbers.length - 1; low < high; low++, high--) {
    const number = numbers[low];
    numbers[low] = numbers[high];
    numbers[high] = number;
  }
}
