import type { Budget } from '../../budget.ts';
import { determinize } from './determinize.ts';
import type { Dfa } from './dfa.ts';
import { Work } from './limits.ts';
import { buildNfa } from './nfa.ts';
import { parsePattern } from './parser.ts';

/** Compiles a pattern in Lucene's syntax. One that is malformed or too costly is refused as the option [pattern]. */
export function compilePattern(pattern: string, budget?: Budget): Dfa {
  const work = new Work(budget);
  return determinize(buildNfa(parsePattern(pattern, work), work), work);
}
