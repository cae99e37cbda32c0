import type { Budget } from '../../../budget.ts';
import { isHighSurrogate, isLowSurrogate } from '../../../text/strings.ts';
import { type Item, MAX_NESTING, type Rule, type SetNode, tooDeep } from './model.ts';

/** ICU chooses rules by the low byte. Its choice shows in results, so ours only ever narrows it. */
export const LOW_BYTES = 0x100;
const MAX_BUCKETS = 0x1000;
/** The memory of a place in a list of buckets, in units of text. */
const ENTRY_SIZE = 2;

/** Tells in which buckets the rules of one pass belong. */
export class Buckets {
  readonly count: number;
  readonly #budget: Budget;
  readonly #all: readonly number[];
  readonly #ofSets = new Map<SetNode, readonly number[]>();

  constructor(ruleCount: number, budget: Budget) {
    let count = LOW_BYTES;
    while (count < MAX_BUCKETS && count < ruleCount * 2) count *= 2;
    budget.makeText(count * ENTRY_SIZE);
    this.count = count;
    this.#budget = budget;
    this.#all = Array.from({ length: count }, (_, bucket) => bucket);
  }

  of(rule: Rule): readonly number[] {
    const buckets = this.#ofItem(rule.input, rule.keyStart, 0);
    this.#budget.makeText(buckets.length * ENTRY_SIZE);
    return buckets;
  }

  #ofItem(items: readonly Item[], index: number, depth: number): readonly number[] {
    if (depth > MAX_NESTING) throw tooDeep();
    if (index === items.length) return this.#all;
    const item = items[index];
    if (typeof item === 'number') {
      const next = items[index + 1];
      return this.#ofUnit(item, typeof next === 'number' ? next : 0);
    }
    if (item.kind === 'set') return this.#ofSet(item);
    if (item.kind === 'repeat' && item.quantifier !== '+') return this.#all;
    return this.#ofItem(item.items ?? [], 0, depth + 1);
  }

  /** Half of a surrogate pair can match within many code points, so only the low byte is known. */
  #ofUnit(unit: number, next: number): readonly number[] {
    if (!isHighSurrogate(unit) && !isLowSurrogate(unit)) return [unit % this.count];
    const isPair = isHighSurrogate(unit) && isLowSurrogate(next);
    if (isPair) return [(((unit & 0x3ff) << 10) | (next & 0x3ff)) % this.count];
    return Array.from({ length: this.count / LOW_BYTES }, (_, page) => page * LOW_BYTES + (unit % LOW_BYTES));
  }

  #ofSet(set: SetNode): readonly number[] {
    const known = this.#ofSets.get(set);
    if (known) return known;
    const { codePoints, strings } = set;
    const members = new Set<number>();
    const lowBytes = new Uint8Array(LOW_BYTES);
    for (let i = 0; i < codePoints.length; i += 2) {
      const [first, last] = [codePoints[i], codePoints[i + 1] - 1];
      const length = members.size === this.count ? 0 : Math.min(last - first + 1, this.count);
      this.#budget.spend(4 + length * 2);
      for (let step = 0; step < length; step++) members.add((first + step) % this.count);
      // ICU looks only at the first and last 256-block of a range, and so misses some characters of those between.
      if (first >> 8 === last >> 8) lowBytes.fill(1, first & 0xff, (last & 0xff) + 1);
      else lowBytes.fill(1, first & 0xff).fill(1, 0, (last & 0xff) + 1);
    }
    this.#budget.spend(strings.length * 8);
    for (const text of strings) {
      for (const bucket of text === '' ? [] : this.#ofUnit(text.charCodeAt(0), text.charCodeAt(1))) {
        members.add(bucket);
        lowBytes[bucket % LOW_BYTES] = 1;
      }
    }
    const buckets = [...members].filter((bucket) => lowBytes[bucket % LOW_BYTES]);
    this.#ofSets.set(set, buckets);
    return buckets;
  }
}
