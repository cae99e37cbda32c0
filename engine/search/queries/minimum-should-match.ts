import { invalid, quote } from '../../errors.ts';
import type { Query } from '../query.ts';

/** How many optional clauses must match, by a rule such as `2`, `-1`, `75%` or `2<-25% 9<-3`. */
export function minimumShouldMatch(optional: number, rule: string): number {
  const amount = (text: string): number => {
    if (!/^[+-]?\d{1,9}%?$/.test(text)) {
      throw invalid(`[minimum_should_match] cannot be ${quote(rule)}; write it like 2, -1, 75% or 3<90%`);
    }
    const number = Number.parseInt(text, 10);
    // The reference takes the share in single precision, which decides where it rounds down.
    const share = text.endsWith('%') ? Math.fround(optional * number * Math.fround(0.01)) : number;
    return Math.max(0, Math.trunc(share) + (share < 0 ? optional : 0));
  };
  if (!rule.includes('<')) return amount(rule.trim());
  let required = optional;
  for (const step of rule
    .split('<')
    .map((part) => part.trim())
    .join('<')
    .split(' ')) {
    const [threshold, above = ''] = step.split('<');
    if (optional <= amount(threshold)) break;
    required = amount(above);
  }
  return required;
}

/** Only a query that is itself a `bool` takes the rule, so a single word always has to match. */
export function withMinimumShouldMatch(query: Query, rule: string | undefined): Query {
  if (rule === undefined || query.kind !== 'bool') return query;
  const required = minimumShouldMatch(query.should.length, rule);
  return required > 0 ? { ...query, minimumShouldMatch: required } : query;
}
