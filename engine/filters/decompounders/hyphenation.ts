import type { Budget } from '../../budget.ts';
import { defineFilter } from '../../component/define.ts';
import { boolean, file, required } from '../../component/options.ts';
import { lookUp, NONE } from '../../text/trie.ts';
import { type Hyphenator, syllableBounds } from './hyphenator.ts';
import { readPatternFile } from './pattern-file.ts';
import { addSubwords, compileSubwords, type Splitter, SUBWORD_OPTIONS, type Subwords } from './subwords.ts';

interface HyphenationPlan extends Subwords {
  readonly hyphenator: Hyphenator;
  readonly noSubMatches: boolean;
  readonly noOverlaps: boolean;
}

export const hyphenationDecompounder = defineFilter({
  name: 'hyphenation_decompounder',
  summary: 'Adds the listed words that stand inside a term between its hyphenation points.',
  options: {
    hyphenation_patterns_path: required(file()),
    ...SUBWORD_OPTIONS,
    no_sub_matches: boolean(false),
    no_overlapping_matches: boolean(false),
  },
  example: { hyphenation_patterns_path: 'analysis/hyphenation_patterns.xml', word_list: ['run', 'tree', 'top'] },
  synonymRules: 'skip',
  async compile(options, context): Promise<HyphenationPlan> {
    const path = options.hyphenation_patterns_path;
    return {
      ...(await compileSubwords(options, context)),
      hyphenator: readPatternFile(await context.readFile(path), path, context.budget),
      noSubMatches: options.no_sub_matches,
      noOverlaps: options.no_overlapping_matches,
    };
  },
  create: (plan) => addSubwords(plan, splitAtHyphens(plan)),
});

function splitAtHyphens(plan: HyphenationPlan): Splitter {
  const { words, hyphenator, minSize, maxSize, noSubMatches, noOverlaps } = plan;
  const onePerStart = plan.onlyLongest || noSubMatches || noOverlaps;

  /** Where a listed word ends that fills the span, but perhaps for a linking letter such as the s of `Arbeitsamt`. */
  const wordEnd = (key: string, start: number, end: number, budget: Budget): number => {
    budget.spend(2 * (end - start + 1));
    if (lookUp(words, key.slice(start, end)) !== NONE) return end;
    return end > start && lookUp(words, key.slice(start, end - 1)) !== NONE ? end - 1 : NONE;
  };

  return (term, key, add, { budget }) => {
    if (onePerStart && wordEnd(key, 0, key.length, budget) !== NONE) return;
    const bounds = syllableBounds(hyphenator, term, budget);
    const longest = Math.min(maxSize, term.length - 1);
    /** The bound at which the latest match ends. */
    let matched = 0;
    /** The last bound that is near enough. */
    let reach = 0;
    for (let first = 0; first < bounds.length; first = Math.max(first + 1, noOverlaps ? matched : 0)) {
      const start = bounds[first];
      const floor = noSubMatches ? Math.max(matched, first) : first;
      const final = bounds.length - 1;
      while (reach + 1 < final && bounds[reach + 1] - start <= longest) reach++;
      // The final bound may be out of order, so it is always tried.
      for (let last = final; last > floor; last = Math.min(last - 1, reach)) {
        const size = bounds[last] - start;
        if (size > longest) continue;
        if (size < minSize) break;
        const end = wordEnd(key, start, bounds[last], budget);
        if (end === NONE) continue;
        add(start, end);
        matched = last;
        if (onePerStart) break;
      }
    }
  };
}
