import type { Budget } from '../../../budget.ts';
import { COMMON } from '../model.ts';
import { Level } from './levels.ts';

/**
 * One weight of one level, in a tree whose depth is the level. Siblings stand in sorting order. Rules insert slots
 * long before the number of weights that a gap must hold is known, so a tailored slot gets its weight last of all.
 */
export class Slot {
  readonly level: Level;
  readonly parent: Slot | undefined;
  /** Whether a relation made it. Other slots have a fixed weight, and mark the ends of gaps. */
  readonly tailored: boolean;
  weight: number;
  previous: Slot | undefined;
  next: Slot | undefined;
  /** The child whose weight this slot implies when it stands for a whole element. Made on demand. */
  plain: Slot | undefined;

  constructor(level: Level, parent: Slot | undefined, weight: number | undefined) {
    this.level = level;
    this.parent = parent;
    this.tailored = weight === undefined;
    this.weight = weight ?? COMMON;
  }

  /** The weight of the plain child: zero below an ignorable slot, and on the quaternary level. */
  get plainWeight(): number {
    return this.weight === 0 || this.level === Level.tertiary ? 0 : COMMON;
  }

  /** The slot that holds this one's weight on a level: an ancestor, itself, or a plain descendant. */
  on(level: Level): Slot {
    if (level === this.level) return this;
    if (level < this.level) return (this.parent as Slot).on(level);
    this.plain ??= new Slot((this.level + 1) as Level, this, this.plainWeight);
    return this.plain.on(level);
  }

  /** Puts a sibling right after this slot: a tailored one, unless it has a weight. */
  append(weight?: number): Slot {
    const slot = new Slot(this.level, this.parent, weight);
    slot.previous = this;
    slot.next = this.next;
    if (this.next) this.next.previous = slot;
    this.next = slot;
    return slot;
  }

  /** Puts a sibling with a fixed weight before this one, which is the first. */
  #prepend(weight: number): Slot {
    const slot = new Slot(this.level, this.parent, weight);
    slot.next = this;
    this.previous = slot;
    return slot;
  }

  /** The farthest sibling on one side, which may be this slot. */
  end(side: 'previous' | 'next', budget: Budget): Slot {
    let end: Slot = this;
    for (let slot = this[side]; slot; slot = slot[side]) {
      budget.spend(1);
      end = slot;
    }
    return end;
  }

  /** The sibling with a fixed weight, which is put in its place if it is new. */
  sibling(weight: number, budget: Budget): Slot {
    const first = this.end('previous', budget);
    if (weight < first.weight) return first.#prepend(weight);
    let last = first;
    for (let slot: Slot | undefined = first; slot && (slot.tailored || slot.weight <= weight); slot = slot.next) {
      if (!slot.tailored && slot.weight === weight) return slot;
      budget.spend(1);
      last = slot;
    }
    return last.append(weight);
  }
}
