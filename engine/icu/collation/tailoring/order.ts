import type { Budget } from '../../../budget.ts';
import { invalid } from '../../../errors.ts';
import { type Element, plainElement, type RootOrder } from '../model.ts';
import { STRENGTHS } from '../settings.ts';
import { weightBelow, weightsAfter } from './gaps.ts';
import { Level, weightOn } from './levels.ts';
import { Slot } from './slots.ts';

export const IGNORABLE: Element = { primary: 0, secondary: 0, tertiary: 0, quaternary: 0, letterCase: 0 };

const UNASSIGNED_LEAD_BYTE = 0xfe;

/** A placeholder has a negative primary, which numbers its slot, and its strength for a secondary. */
export function isPlaceholder(element: Element): boolean {
  return element.primary < 0;
}

/** The strongest level on which an element is not ignored. */
export function strengthOf(element: Element): Level {
  if (isPlaceholder(element)) return element.secondary as Level;
  if (element.primary !== 0) return Level.primary;
  if (element.secondary !== 0) return Level.secondary;
  return element.tertiary === 0 ? Level.identical : Level.tertiary;
}

/** The parts of the root order that rules touch, with the slots that they add. */
export class Order {
  readonly root: RootOrder;
  readonly budget: Budget;
  readonly #rootPrimaries = new Map<number, Slot>();
  /** The slots that placeholders stand for, by number. */
  readonly #numbered: Slot[] = [];
  readonly #numbers = new Map<Slot, number>();
  /** For each tailored slot, where its rule stands. */
  readonly #offsets = new Map<Slot, number>();

  constructor(root: RootOrder, budget: Budget) {
    this.root = root;
    this.budget = budget;
  }

  /** An element that stands for a slot until weights are given. */
  placeholder(slot: Slot, strength: Level): Element {
    const number = this.#numbers.get(slot) ?? this.#numbered.push(slot);
    this.#numbers.set(slot, number);
    return { ...IGNORABLE, primary: -number, secondary: strength };
  }

  /** The slot of an element's weight on a level. */
  slotOf(element: Element, level: Level): Slot {
    if (isPlaceholder(element)) return this.#numbered[-element.primary - 1].on(level);
    if (level !== Level.primary) {
      const parent = this.slotOf(element, (level - 1) as Level);
      return parent.on(level).sibling(weightOn(level, element), this.budget);
    }
    const { primary } = element;
    if (primary >>> 24 === UNASSIGNED_LEAD_BYTE) {
      throw invalid('nothing can be placed next to an unassigned or private-use code point; reset to another');
    }
    const slot = this.#rootPrimaries.get(primary) ?? new Slot(level, undefined, primary);
    this.#rootPrimaries.set(primary, slot);
    return slot;
  }

  /** A new slot that differs on a level from an element, and follows it at once. */
  insertAfter(element: Element, level: Level, offset: number): Element {
    const strength = strengthOf(element);
    if (level === Level.primary && strength !== Level.primary) {
      throw invalid('< cannot follow an ignorable position; use << or reset to [first variable]');
    }
    if (level === Level.quaternary && strength === Level.identical) {
      throw invalid('<<<< cannot follow a wholly ignorable position; use <<< or =');
    }
    const slot = this.slotOf(element, level).append();
    this.#offsets.set(slot, offset);
    return this.placeholder(slot, Math.min(level, strength) as Level);
  }

  /** The last position that sorts below an element on a level. */
  before(element: Element, level: Level): Element {
    const slot = this.slotOf(element, level);
    // ICU takes the level for the strength here, even when the element has stronger weights.
    if (slot.tailored) return this.placeholder(slot.previous as Slot, level);
    if (slot.weight === 0) throw invalid(`[before ${level + 1}] needs a position with a ${STRENGTHS[level]} weight`);

    const below = weightBelow(this.root, slot);
    if (level !== Level.primary) {
      slot.sibling(below, this.budget);
      return this.placeholder(slot.previous as Slot, strengthOf(element));
    }
    const { root } = this;
    if (
      slot.weight <= root.position('first variable').primary ||
      slot.weight === root.position('first trailing').primary
    ) {
      throw invalid('there is no room before this position; reset to another');
    }
    return this.placeholder(this.slotOf(plainElement(below), level).end('next', this.budget), level);
  }

  /** Gives every tailored slot its weight. `fault` makes the error for the rule at an offset. */
  settle(fault: (offset: number, cause: string) => Error): void {
    for (const first of this.#offsets.keys()) {
      const fixed = first.previous as Slot;
      if (fixed.tailored) continue;
      const slots: Slot[] = [];
      for (let slot: Slot | undefined = first; slot?.tailored; slot = slot.next) slots.push(slot);
      const weights = weightsAfter(this.root, fixed, slots.length);
      if (!weights) {
        throw fault(
          this.#offsets.get(slots[slots.length - 1]) as number,
          `there is no room for ${slots.length} ${STRENGTHS[fixed.level]} differences in a row; use fewer`,
        );
      }
      for (const [index, slot] of slots.entries()) slot.weight = weights[index];
    }
  }

  /** What an element stands for, once the order is settled. */
  resolve(element: Element): Element {
    if (!isPlaceholder(element)) return element;
    const last = this.slotOf(element, Level.quaternary);
    return {
      primary: last.on(Level.primary).weight,
      secondary: last.on(Level.secondary).weight,
      tertiary: last.on(Level.tertiary).weight,
      quaternary: last.weight,
      letterCase: element.letterCase,
    };
  }
}
