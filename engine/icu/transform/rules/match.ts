import type { Budget } from '../../../budget.ts';
import { unitCount } from '../../../text/strings.ts';
import { ANCHOR } from '../../unicode-set/index.ts';
import type { TransformText, Window } from '../text.ts';
import { ANCHOR_END, ANCHOR_START, MAX_NESTING, tooDeep } from './model.ts';
import { NodeField, NodeKind, RuleField } from './pass.ts';

/** -1 is a place: the one before the text. */
const MISMATCH = -2;
const STEPS_PER_NODE = 3;

/**
 * Matches rules at a place in a text. Quantifiers are greedy and never give back.
 *
 * Each method goes from `at` towards `stop`, which is outside its reach, and gives the place where it arrives.
 * Backwards, ICU steps over a literal by one unit but over a set's member to the start of the previous code point.
 * Rules around astral characters show that, so we step the same way.
 */
export class Matcher {
  /** Of the last match: where its context starts, where its key ends, and where its context ends. */
  matchStart = 0;
  keyEnd = 0;
  matchEnd = 0;
  readonly #code: Int32Array;
  readonly #text: TransformText;
  readonly #budget: Budget;
  /** Triples of a segment's offset, and the start and end of what it matched. */
  readonly #captures: number[] = [];
  #capturesLength = 0;

  constructor(code: Int32Array, text: TransformText, budget: Budget) {
    this.#code = code;
    this.#text = text;
    this.#budget = budget;
  }

  matches(rule: number, window: Window): boolean {
    const code = this.#code;
    const flags = code[rule + RuleField.flags];
    const before = rule + RuleField.items;
    const key = before + code[rule + RuleField.before];
    const after = key + code[rule + RuleField.key];
    const end = after + code[rule + RuleField.after];
    this.#capturesLength = 0;

    let matchStart = window.start;
    const looksBack = key > before || (flags & ANCHOR_START) !== 0;
    if (looksBack) {
      const edge = this.#previous(window.contextStart);
      matchStart = this.#items(before, key, this.#previous(window.start), edge, 0);
      if (matchStart === MISMATCH || (flags & ANCHOR_START && matchStart !== edge)) return false;
    }
    const keyEnd = this.#items(key, after, window.start, window.limit, 0);
    if (keyEnd === MISMATCH) return false;
    const matchEnd = after === end ? keyEnd : this.#items(after, end, keyEnd, window.contextLimit, 0);
    if (matchEnd === MISMATCH || (flags & ANCHOR_END && matchEnd !== window.contextLimit)) return false;
    this.matchStart = this.#next(looksBack ? matchStart : this.#previous(matchStart));
    this.keyEnd = keyEnd;
    this.matchEnd = matchEnd;
    return true;
  }

  /** What a segment took in the last match. */
  captured(segment: number): string {
    const slot = this.#slotOf(segment);
    return slot === this.#capturesLength ? '' : this.#text.slice(this.#captures[slot + 1], this.#captures[slot + 2]);
  }

  #previous(at: number): number {
    return at > 0 ? at - unitCount(this.#text.codePointAt(at - 1)) : -1;
  }

  #next(at: number): number {
    return at >= 0 && at < this.#text.length ? at + unitCount(this.#text.codePointAt(at)) : at + 1;
  }

  #items(first: number, end: number, from: number, stop: number, depth: number): number {
    const code = this.#code;
    const step = from > stop ? -1 : 1;
    let at = from;
    let left = end - first;
    for (let i = step > 0 ? first : end - 1; left > 0 && at !== MISMATCH; i += step, left--) {
      const item = code[i];
      if (item < 0) at = this.#node(~item, at, stop, depth);
      else at = (stop - at) * step > 0 && this.#text.unitAt(at) === item ? at + step : MISMATCH;
    }
    this.#budget.spend(1 + end - first - left);
    return at;
  }

  #node(node: number, from: number, stop: number, depth: number): number {
    const code = this.#code;
    const kind = code[node + NodeField.kind];
    const first = node + NodeField.items;
    const end = first + code[node + NodeField.length];
    this.#budget.spend(STEPS_PER_NODE);
    if (kind === NodeKind.set) return this.#set(first, end, code[node + NodeField.detail], from, stop);
    if (depth >= MAX_NESTING) throw tooDeep();

    let next = this.#items(first, end, from, stop, depth + 1);
    if (next === MISMATCH) return kind === NodeKind.segment || kind === NodeKind['+'] ? MISMATCH : from;
    if (kind === NodeKind.segment) this.#capture(node, from, next, from > stop);
    if (kind === NodeKind.segment || kind === NodeKind['?']) return next;
    let at = from;
    while (next !== MISMATCH && next !== at) {
      at = next;
      next = this.#items(first, end, at, stop, depth + 1);
    }
    return at;
  }

  /** A segment that repeats keeps its rightmost match, which is the first one when we go backwards. */
  #capture(segment: number, from: number, to: number, backwards: boolean): void {
    const captures = this.#captures;
    const slot = this.#slotOf(segment);
    if (slot === this.#capturesLength) this.#capturesLength += 3;
    else if (backwards && captures[slot + 1] >= 0) return;
    captures[slot] = segment;
    captures[slot + 1] = backwards ? to + 1 : from;
    captures[slot + 2] = backwards ? from + 1 : to;
  }

  #slotOf(segment: number): number {
    let slot = 0;
    while (slot < this.#capturesLength && this.#captures[slot] !== segment) slot += 3;
    this.#budget.spend(slot >> 4);
    return slot;
  }

  #set(first: number, end: number, stringCount: number, at: number, stop: number): number {
    if (at === stop) return this.#holds(first, end, ANCHOR) ? at : MISMATCH;
    if (stringCount > 0) {
      const length = this.#longestString(end, stringCount, at, stop);
      if (length > 0) return at < stop ? at + length : at - length;
    }
    const codePoint = this.#text.codePointAt(at);
    if (!this.#holds(first, end, codePoint)) return MISMATCH;
    return at < stop ? at + unitCount(codePoint) : this.#previous(at);
  }

  #holds(first: number, end: number, codePoint: number): boolean {
    const code = this.#code;
    let low = first;
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (code[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return ((low - first) & 1) === 1;
  }

  #longestString(first: number, count: number, at: number, stop: number): number {
    const code = this.#code;
    const reach = Math.abs(stop - at);
    let longest = 0;
    let work = count;
    for (let i = 0, record = first; i < count; i++, record += 1 + code[record]) {
      const length = code[record];
      if (length <= longest || length > reach) continue;
      const start = at < stop ? at : at - length + 1;
      let same = 0;
      while (same < length && this.#text.unitAt(start + same) === code[record + 1 + same]) same++;
      if (same === length) longest = length;
      work += same;
    }
    this.#budget.spend(work);
    return longest;
  }
}
