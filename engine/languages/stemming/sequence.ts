import { lazy } from '../../lazy.ts';
import type { SuffixStep } from './affix-rules.ts';
import { AffixTable } from './affix-table.ts';
import { itemsOf } from './letters.ts';
import type { Step } from './stemmer.ts';
import type { Word } from './word.ts';

/** One for each bit of a small integer. */
const MAX_STEPS = 30;

/**
 * Does each of the steps in turn, and says whether any applied. That is the same as calling them one by one, but
 * faster: one search tells which of them have a suffix of the word, and most words have none.
 */
export function inTurn(...steps: SuffixStep[]): Step {
  if (steps.length > MAX_STEPS) throw new Error(`a sequence takes at most ${MAX_STEPS} steps`);
  const table = lazy(() => {
    const stepsBySuffix = new Map<string, number>();
    steps.forEach(({ rules }, index) => {
      for (const suffix of rules.flatMap(([list]) => itemsOf(list))) {
        stepsBySuffix.set(suffix, (stepsBySuffix.get(suffix) ?? 0) | (1 << index));
      }
    });
    return new AffixTable('suffix', [...stepsBySuffix]);
  });
  return (word) => {
    let applied = false;
    let candidates = stepsFor(word, table());
    while (candidates !== 0) {
      const index = 31 - Math.clz32(candidates & -candidates);
      if (steps[index](word)) {
        applied = true;
        candidates = stepsFor(word, table());
      }
      candidates &= -2 << index;
    }
    return applied;
  };
}

/** A bit for each step that has a suffix of the word. */
function stepsFor(word: Word, table: AffixTable<number>): number {
  let steps = 0;
  for (let suffix = table.longest(word, 0, word.length); suffix !== undefined; suffix = suffix.shorter) {
    steps |= suffix.value;
  }
  return steps;
}
