import { unitAt } from '../../text/code-units.ts';

const LOWER_CASE_BIT = 0x20;
const S = 0x73;
const APOSTROPHES = "'’＇";

/** Removes a final 's or 'S. */
export function removePossessive(term: string): string {
  const end = term.length - 2;
  if (end < 0 || (unitAt(term, end + 1) | LOWER_CASE_BIT) !== S) return term;
  return APOSTROPHES.includes(term[end]) ? term.slice(0, end) : term;
}
