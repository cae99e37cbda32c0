import type { Filter, Pass, Run, Stage, TermRule } from './stage.ts';
import { cachedFilter } from './term-cache.ts';
import type { Token } from './token.ts';

const known = new WeakMap<readonly Stage<Filter>[], readonly Pass[]>();

/** The same work as `filters`, for a run that nobody watches stage by stage. */
export function passesOf(filters: readonly Stage<Filter>[]): readonly Pass[] {
  let passes = known.get(filters);
  if (!passes) {
    passes = fuseFilters(filters);
    known.set(filters, passes);
  }
  return passes;
}

/** Joins neighbouring filters that look only at terms into one pass, where a stemmer among them makes a cache pay. */
function fuseFilters(filters: readonly Stage<Filter>[]): Pass[] {
  const passes: Pass[] = [];
  for (let start = 0; start < filters.length; ) {
    const rules: TermRule[] = [];
    for (let rule = filters[start].apply.termRule; rule; rule = filters[start + rules.length]?.apply.termRule) {
      // A pass drops tokens by one rule only, since `droppedLast` shows the gaps that earlier filters left.
      if ('keeps' in rule && rules.some((earlier) => 'keeps' in earlier)) break;
      rules.push(rule);
    }
    const fuses = rules.some((rule) => 'sparesKeywords' in rule && rule.sparesKeywords);
    if (fuses) passes.push({ apply: cachedFilter((token, run) => follow(rules, token, run)), stages: rules.length });
    else passes.push({ apply: filters[start].apply, stages: 1 });
    start += fuses ? rules.length : 1;
  }
  return passes;
}

function follow(rules: readonly TermRule[], token: Token, run: Run): boolean {
  for (const rule of rules) {
    if ('keeps' in rule) {
      if (!rule.keeps(token.term)) return false;
    } else if (!(rule.sparesKeywords && token.keyword)) token.term = rule.rewrite(token.term, run);
  }
  return true;
}
