// The special reset positions of UTS #35, part 5, section 3.11. They move with what rules have put at them so far.
import { didYouMean, invalid, quote } from '../../../errors.ts';
import { type Element, plainElement, type ResetPosition } from '../model.ts';
import { weightAbove } from './gaps.ts';
import { Level } from './levels.ts';
import { IGNORABLE, type Order, strengthOf } from './order.ts';
import type { Slot } from './slots.ts';

type Finder = (order: Order, element: Element) => Element;

const POSITIONS: Readonly<Record<ResetPosition, Finder>> = {
  'first tertiary ignorable': () => IGNORABLE,
  'last tertiary ignorable': () => IGNORABLE,
  'first secondary ignorable': firstIgnorable,
  'last secondary ignorable': last,
  'first primary ignorable': firstIgnorable,
  'last primary ignorable': last,
  'first variable': firstOfGroup,
  'last variable': last,
  'first regular': firstOfGroup,
  'last regular': last,
  'first implicit': first,
  'first trailing': firstOfGroup,
};

export function specialPosition(order: Order, written: string): Element {
  const name = written === 'top' ? 'last regular' : written === 'variable top' ? 'last variable' : written;
  if (name === 'last implicit' || name === 'last trailing') {
    throw invalid(`nothing can follow ${quote(name)}; reset to [last regular] or [first trailing]`);
  }
  if (!Object.hasOwn(POSITIONS, name)) {
    throw invalid(`unknown position ${quote(name)}${didYouMean(name, Object.keys(POSITIONS))}`);
  }
  return POSITIONS[name as ResetPosition](order, order.root.position(name as ResetPosition));
}

/** The lowest slot that `[before 2]` or `[before 3]` has put under a slot. */
function lowestUnder(order: Order, slot: Slot): Slot | undefined {
  const { plain } = slot;
  if (!plain) return undefined;
  // The first sibling is the fixed one that opens the gap.
  const lowest = plain.previous && plain.end('previous', order.budget).next;
  return lowest ? (lowestUnder(order, lowest) ?? lowest) : lowestUnder(order, plain);
}

function first(order: Order, element: Element): Element {
  const strength = strengthOf(element);
  const lowest = lowestUnder(order, order.slotOf(element, strength));
  return lowest ? order.placeholder(lowest, strength) : element;
}

function firstIgnorable(order: Order, element: Element): Element {
  const strength = strengthOf(element);
  const { next } = order.slotOf(IGNORABLE, strength);
  return first(order, next?.tailored ? order.placeholder(next, strength) : element);
}

function successor(slot: Slot): Slot | undefined {
  return (slot.plain && successor(slot.plain)) ?? slot.next;
}

/** A group starts with a boundary that is no character, so its first position is whatever follows that. */
function firstOfGroup(order: Order, boundary: Element): Element {
  const slot = order.slotOf(boundary, Level.primary);
  if (lowestUnder(order, slot)) return first(order, boundary);
  const next = successor(slot);
  return first(order, next ? order.placeholder(next, Level.primary) : plainElement(weightAbove(order.root, slot)));
}

function last(order: Order, element: Element): Element {
  const strength = strengthOf(element);
  let highest = order.slotOf(element, strength).end('next', order.budget);
  for (let slot = highest; slot.plain; ) {
    slot = slot.plain.end('next', order.budget);
    if (slot.previous) highest = slot;
  }
  // As in ICU, a fixed slot at the very end hides the tailored ones before it.
  return highest.tailored ? order.placeholder(highest, strength) : element;
}
