import type { Budget } from '../../budget.ts';
import type { Run } from '../../pipeline/stage.ts';
import { isHighSurrogate, isLowSurrogate } from '../../text/strings.ts';

/** A transform may change the text from `start` to `limit`, and may read from `contextStart` to `contextLimit`. */
export interface Window {
  contextStart: number;
  start: number;
  limit: number;
  contextLimit: number;
}

/** Moves `start` up to `limit`, and shifts `limit` and `contextLimit` by as much as the text grows. */
export type Transform = (text: TransformText, window: Window, run: Run) => void;

const MIN_GAP = 16;
const UNITS_PER_CALL = 4096;
/** How many units a block copy moves in the time of one step. */
const UNITS_PER_STEP = 32;

/** Text that is edited in place. It is a gap buffer, so a sweep of replacements takes linear time. */
export class TransformText {
  readonly #budget: Budget;
  #units = new Uint16Array(0);
  #gapStart = 0;
  #gapLength = 0;
  #length = 0;
  /** The greatest length so far. Only growth beyond it takes new memory. */
  #longest = 0;

  constructor(text: string, budget: Budget) {
    this.#budget = budget;
    this.reset(text);
  }

  get length(): number {
    return this.#length;
  }

  /** Starts again on another text, so that one buffer serves all the tokens of a stream. */
  reset(text: string): void {
    const { length } = text;
    if (this.#units.length < length) this.#units = new Uint16Array(length + MIN_GAP);
    const units = this.#units;
    for (let i = 0; i < length; i++) units[i] = text.charCodeAt(i);
    this.#gapStart = this.#length = this.#longest = length;
    this.#gapLength = units.length - length;
  }

  /** The index must be inside the text. */
  unitAt(index: number): number {
    return this.#units[index < this.#gapStart ? index : index + this.#gapLength];
  }

  /** The code point that covers an index: either half of a surrogate pair gives the whole, as ICU's `char32At` does. */
  codePointAt(index: number): number {
    const unit = this.unitAt(index);
    if (isHighSurrogate(unit) && index + 1 < this.#length) {
      const low = this.unitAt(index + 1);
      if (isLowSurrogate(low)) return joinSurrogates(unit, low);
    } else if (isLowSurrogate(unit) && index > 0) {
      const high = this.unitAt(index - 1);
      if (isHighSurrogate(high)) return joinSurrogates(high, unit);
    }
    return unit;
  }

  slice(start: number, limit: number): string {
    let text = '';
    if (limit - start <= MIN_GAP) {
      for (let i = start; i < limit; i++) text += String.fromCharCode(this.unitAt(i));
      return text;
    }
    if (this.#gapStart > start && this.#gapStart < limit) this.#moveGap(limit);
    const shift = start < this.#gapStart ? 0 : this.#gapLength;
    for (let i = start; i < limit; i += UNITS_PER_CALL) {
      const units = this.#units.subarray(i + shift, Math.min(i + UNITS_PER_CALL, limit) + shift);
      text += Reflect.apply(String.fromCharCode, undefined, units);
    }
    return text;
  }

  toString(): string {
    return this.slice(0, this.#length);
  }

  /** Gives the change in length. */
  replace(start: number, limit: number, replacement: string): number {
    const { length } = replacement;
    const units = this.#open(start, limit, length);
    for (let i = 0; i < length; i++) units[start + i] = replacement.charCodeAt(i);
    return length - (limit - start);
  }

  /** The same, with the units of an array from `from` to `to`. */
  replaceWithUnits(start: number, limit: number, source: ArrayLike<number>, from: number, to: number): number {
    const length = to - from;
    const units = this.#open(start, limit, length);
    for (let i = 0; i < length; i++) units[start + i] = source[from + i];
    return length - (limit - start);
  }

  /** Puts room for `length` units in the place of a range, just before the gap. */
  #open(start: number, limit: number, length: number): Uint16Array {
    const growth = length - (limit - start);
    if (this.#gapStart !== limit) this.#moveGap(limit);
    if (this.#length + growth > this.#longest) {
      this.#budget.makeText(this.#length + growth - this.#longest);
      this.#longest = this.#length + growth;
      if (growth > this.#gapLength) this.#widenGap(growth + (this.#length >> 1) + MIN_GAP);
    }
    this.#gapStart += growth;
    this.#gapLength -= growth;
    this.#length += growth;
    return this.#units;
  }

  #moveGap(to: number): void {
    const units = this.#units;
    const from = this.#gapStart;
    const gap = this.#gapLength;
    const distance = Math.abs(to - from);
    if (distance > UNITS_PER_STEP) {
      this.#budget.spend(Math.ceil(distance / UNITS_PER_STEP));
      if (to < from) units.copyWithin(to + gap, to, from);
      else units.copyWithin(from, from + gap, to + gap);
    } else {
      for (let i = from; i < to; i++) units[i] = units[i + gap];
      for (let i = from - 1; i >= to; i--) units[i + gap] = units[i];
    }
    this.#gapStart = to;
  }

  #widenGap(gapLength: number): void {
    const units = new Uint16Array(this.#length + gapLength);
    units.set(this.#units.subarray(0, this.#gapStart));
    units.set(this.#units.subarray(this.#gapStart + this.#gapLength), this.#gapStart + gapLength);
    this.#units = units;
    this.#gapLength = gapLength;
  }
}

function joinSurrogates(high: number, low: number): number {
  return 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
}
