import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { Automaton } from './automaton.ts';
import { Scanner } from './scanner.ts';
import { spanFinder } from './span-finder.ts';
import { WORDS } from './words.generated.ts';

export const wordAutomaton = lazy(() => new Automaton(WORDS));

export const wordSpanFinder = lazy(() => spanFinder(wordAutomaton()));

/** Matches words, numbers and emoji by the grammar in dicts/grammars/words.ts. */
export function wordScanner(text: string, budget: Budget): Scanner {
  return new Scanner(wordAutomaton(), text, budget);
}
