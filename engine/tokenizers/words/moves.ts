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
  const moves = new Int32Array(transitions.length).fill(UNSURE);
  for (let state = BETWEEN; state < moves.length; state += rowLength) {
    const canEnd = state === BETWEEN || state >= firstAccepting;
    const rule = automaton.ruleIndexOf(state);
    for (let column = 0; column < rowLength; column++) {
      const next = transitions[state + column];
      const restart = transitions[start + column];
      if (next >= firstAccepting) moves[state + column] = next << STATE_SHIFT;
      else if (next === BETWEEN && canEnd && (restart === BETWEEN || restart >= firstAccepting)) {
        const edges = Number(state !== BETWEEN) + Number(restart !== BETWEEN);
        moves[state + column] = (restart << STATE_SHIFT) | (edges << EDGES_SHIFT) | rule;
      }
    }
  }
  return moves;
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
