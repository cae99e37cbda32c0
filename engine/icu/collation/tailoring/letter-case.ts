import type { Elements } from '../model.ts';
import { Level } from './levels.ts';
import { strengthOf } from './order.ts';

const [LOWER, MIXED, UPPER] = [0, 1, 2];

/**
 * Gives tailored elements the case that their text has in the root (UTS #35, part 5, section 3.14). Primary elements
 * pair up in order, and the last one stands for all that the root has left.
 */
export function withCaseOf(rootElements: Elements, elements: Elements): Elements {
  const cases = rootElements.filter(({ primary }) => primary !== 0).map(({ letterCase }) => letterCase);
  const primaries = elements.filter((element) => strengthOf(element) === Level.primary).length;
  if (primaries > 0 && new Set(cases.slice(primaries - 1)).size > 1) cases[primaries - 1] = MIXED;
  let paired = 0;
  return elements.map((element) => {
    const strength = strengthOf(element);
    if (strength === Level.primary) return { ...element, letterCase: cases[paired++] ?? LOWER };
    // Elements with only a tertiary weight count as upper case, which keeps them above all others on that level.
    return { ...element, letterCase: strength === Level.tertiary ? UPPER : LOWER };
  });
}
