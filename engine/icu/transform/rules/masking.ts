import { LOW_BYTES } from './buckets.ts';
import { ANCHOR_END, ANCHOR_START, type Item, type Rule } from './model.ts';
import type { Scanner } from './scanner.ts';

/** Refuses a rule that an earlier, more general one hides, by ICU's test, which compares only their spelling. */
export function refuseMaskedRules(
  rules: readonly Rule[],
  bucketsOfRules: readonly (readonly number[])[],
  scanner: Scanner,
): void {
  const { budget } = scanner.run;
  // A rule hides only those that go on from the same item, unless it has nothing but a context before.
  const byFirstItem = new Map<Item | undefined, number[]>();
  const shareLowByte = (one: number, other: number): boolean => {
    budget.spend(bucketsOfRules[one].length + bucketsOfRules[other].length);
    const lowBytes = new Set(bucketsOfRules[one].map((bucket) => bucket % LOW_BYTES));
    return bucketsOfRules[other].some((bucket) => lowBytes.has(bucket % LOW_BYTES));
  };
  for (const [index, rule] of rules.entries()) {
    const first = rule.input.at(rule.keyStart);
    const alike = byFirstItem.get(first) ?? [];
    for (const group of first === undefined ? [alike] : [alike, byFirstItem.get(undefined) ?? []]) {
      budget.spend(group.length * (1 + (rule.input.length >> 2)));
      const earlier = group.find((other) => masks(rules[other], rule) && shareLowByte(other, index));
      if (earlier === undefined) continue;
      const { position } = rules[earlier];
      const culprit = `${scanner.excerpt(position)} at line ${scanner.lineOf(position)}`;
      throw scanner.fault(`it is masked by ${culprit}; put the more specific rule first`, rule.position);
    }
    alike.push(index);
    byFirstItem.set(first, alike);
  }
}

function masks(earlier: Rule, later: Rule): boolean {
  const extraBefore = later.keyStart - earlier.keyStart;
  const extraAfter = later.input.length - earlier.input.length - extraBefore;
  if (extraBefore < 0 || extraAfter < 0) return false;
  if (extraAfter === 0 && earlier.keyEnd + extraBefore > later.keyEnd) return false;
  if (!earlier.input.every((item, index) => item === later.input[index + extraBefore])) return false;
  // ICU heeds anchors only between patterns of one length.
  if (extraBefore > 0 || extraAfter > 0) return true;
  return earlier.anchors === 0 || earlier.anchors === later.anchors || later.anchors === (ANCHOR_START | ANCHOR_END);
}
