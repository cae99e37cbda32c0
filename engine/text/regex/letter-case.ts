// What a character or a range matches when case is ignored.
import { lazy } from '../../lazy.ts';
import { type CodePointSet, rangeSet, setOf, union } from '../code-point-set.ts';
import { toLowerCase, toUpperCase } from '../unicode.ts';
import { Flag } from './flags.ts';
import { CaseRule, type CaseRuleKind } from './program.ts';
import { casedSet } from './properties.ts';

export function caseRuleOf(flags: number): CaseRuleKind {
  if ((flags & Flag.CASE_INSENSITIVE) === 0) return CaseRule.Exact;
  return (flags & Flag.UNICODE_CASE) === 0 ? CaseRule.Ascii : CaseRule.Unicode;
}

/** Two characters match under a rule when they fold to the same one. */
export function foldCase(codePoint: number, rule: number): number {
  if (rule === CaseRule.Exact) return codePoint;
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint;
  return rule === CaseRule.Unicode ? toLowerCase(toUpperCase(codePoint)) : codePoint;
}

interface Variant {
  readonly codePoint: number;
  readonly upper: number;
  readonly folded: number;
}

/** Every character that has another case, in order. */
const variants = lazy(() => {
  const found: Variant[] = [];
  const cased = casedSet();
  for (let i = 0; i < cased.length; i += 2) {
    for (let codePoint = cased[i]; codePoint < cased[i + 1]; codePoint++) {
      const upper = toUpperCase(codePoint);
      const folded = toLowerCase(upper);
      if (upper !== codePoint || folded !== codePoint) found.push({ codePoint, upper, folded });
    }
  }
  return found;
});

const setsByFolded = lazy(() => {
  const sets = new Map<number, CodePointSet>();
  for (const { codePoint, folded } of variants()) {
    sets.set(folded, union(sets.get(folded) ?? rangeSet(folded), rangeSet(codePoint)));
  }
  return sets;
});

/** The characters that fold to the same one as this. */
export function caseVariants(codePoint: number, rule: CaseRuleKind): CodePointSet {
  if (rule === CaseRule.Unicode) return setsByFolded().get(foldCase(codePoint, rule)) ?? rangeSet(codePoint);
  const folded = foldCase(codePoint, rule);
  return rule === CaseRule.Ascii && folded >= 0x61 && folded <= 0x7a
    ? union(rangeSet(folded - 0x20), rangeSet(folded))
    : rangeSet(folded);
}

/** About how many characters `rangeWithVariants` looks at. */
export function rangeWork(rule: CaseRuleKind): number {
  return rule === CaseRule.Unicode ? variants().length : 0;
}

const ASCII_LETTER_COUNT = 52;

/** A range, and the characters whose upper case or folded form is in it. */
export function rangeWithVariants(first: number, last: number, rule: CaseRuleKind): CodePointSet {
  const range = rangeSet(first, last);
  if (rule === CaseRule.Exact) return range;
  const inRange = (codePoint: number): boolean => codePoint >= first && codePoint <= last;
  const added = (rule === CaseRule.Ascii ? variants().slice(0, ASCII_LETTER_COUNT) : variants())
    .filter(({ codePoint, upper, folded }) => !inRange(codePoint) && (inRange(upper) || inRange(folded)))
    .map(({ codePoint }) => codePoint);
  return union(range, setOf(added));
}
