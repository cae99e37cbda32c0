import { overLimit } from '../../errors.ts';

// An automaton can be exponentially larger than its rules. These keep one small in memory, and recursion shallow.
const LIMITS = {
  'nested expressions': 500,
  'symbols, once variables are expanded': 200_000,
  'classes of characters': 4000,
  states: 30_000,
  transitions: 1_000_000,
  'partial matches': 1_000_000,
};

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) throw overLimit(`the rules pass the limit of ${LIMITS[what]} ${what}; simplify them`);
}
