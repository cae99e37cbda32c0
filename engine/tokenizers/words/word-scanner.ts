import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { Automaton } from './automaton.ts';
import { Scanner } from './scanner.ts';
import { WORDS } from './words.generated.ts';

export const wordAutomaton = lazy(() => new Automaton(WORDS));

/** Matches words, numbers and emoji by the grammar in dicts/grammars/words.ts. */
export function wordScanner(text: string, budget: Budget): Scanner {
  return new Scanner(wordAutomaton(), text, budget);
}
