import type { Budget } from '../../budget.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import type { TermBound } from '../query.ts';

const ANY_RUN = -1;
const ANY_ONE = -2;

/** The bounds of the terms that begin with a prefix. */
export function prefixBounds(prefix: string): { from: TermBound; to?: TermBound } {
  const from = { term: prefix, inclusive: true };
  const characters = [...prefix];
  const last = characters.findLastIndex((character) => character !== '\u{10ffff}');
  if (last < 0) return { from };
  const codePoint = codePointAt(characters[last], 0);
  const next = String.fromCodePoint(codePoint === 0xd7ff ? 0xe000 : codePoint + 1);
  return { from, to: { term: characters.slice(0, last).join('') + next, inclusive: false } };
}

/** Only the latest star ever needs to take more. */
function matches(symbols: readonly number[], term: string, budget: Budget): boolean {
  let symbol = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let index = 0; index < term.length; ) {
    budget.spend(3);
    const codePoint = codePointAt(term, index);
    if (symbols[symbol] === ANY_RUN) {
      afterStar = ++symbol;
      starEnd = index;
    } else if (symbols[symbol] === codePoint || symbols[symbol] === ANY_ONE) {
      symbol++;
      index += unitCount(codePoint);
    } else {
      if (afterStar < 0) return false;
      starEnd += unitCount(codePointAt(term, starEnd));
      index = starEnd;
      symbol = afterStar;
    }
  }
  return symbol + (symbols[symbol] === ANY_RUN ? 1 : 0) === symbols.length;
}

/** What every match of a wildcard pattern begins with, and the test of a whole term. */
export function readWildcard(pattern: string, budget: Budget): { prefix: string; test: (term: string) => boolean } {
  const symbols: number[] = [];
  let prefix = '';
  let literal = true;
  for (const [written, escaped] of pattern.matchAll(/\\(.)|\*+|./gsu)) {
    const wild = written === '?' || written.startsWith('*');
    const character = escaped ?? written;
    literal &&= !wild;
    if (literal) prefix += character;
    if (wild) symbols.push(written === '?' ? ANY_ONE : ANY_RUN);
    else symbols.push(codePointAt(character, 0));
  }
  return {
    prefix,
    test: (term) => {
      budget.spend(50);
      return matches(symbols, term, budget);
    },
  };
}
