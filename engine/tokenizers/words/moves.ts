// A move is a step of an automaton that starts anew where a match ends. It holds the next state, the number of edges
// before the character (the end of a token, the start of one, or both), and the rule of the token that ends there.
// This file imports no code, so that a bundler folds its numbers into the loop that uses them.
import type { Automaton } from './automaton.ts';

const STATE_SHIFT = 10;
const EDGES_SHIFT = 8;
const EDGES_MASK = 3;
const RULE_MASK = 0xff;

/** The state between tokens. It takes the place of the dead state. */
export const BETWEEN = 0;
/** Stands where an attempt would be left with no match in hand, as at the dot of "end.", and may have to go back. */
export const UNSURE = -1;

/** The move for each cell of the automaton's `transitions`. */
export function tabulateMoves(automaton: Automaton): Int32Array {
  const { transitions, start, firstAccepting, rowLength } = automaton;
  return Int32Array.from(transitions, (next, cell) => {
    if (next !== BETWEEN) return next >= firstAccepting ? next << STATE_SHIFT : UNSURE;
    const state = cell - (cell % rowLength);
    const restart = transitions[start + (cell % rowLength)];
    const sides = [state, restart].filter((side) => side !== BETWEEN);
    if (sides.some((side) => side < firstAccepting)) return UNSURE;
    return (restart << STATE_SHIFT) | (sides.length << EDGES_SHIFT) | automaton.ruleIndexOf(state);
  });
}

export function stateAfter(move: number): number {
  return move >> STATE_SHIFT;
}

export function edgesBefore(move: number): number {
  return (move >> EDGES_SHIFT) & EDGES_MASK;
}

export function ruleEndedBy(move: number): number {
  return move & RULE_MASK;
}
