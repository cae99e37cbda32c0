// Reads a graph without cycles as an automaton, by the subset construction, so that equal paths count once.
import type { Budget } from '../../budget.ts';

/** States are numbered: a junction has one number, and an arc has one for each place between two of its units. */
export interface Junction {
  readonly state: number;
  arcs: Arc[];
  /** A path may end here. */
  final: boolean;
}

export interface Arc {
  /** The place after `n` units is state `state + n`. */
  readonly state: number;
  /** Empty on an arc that is crossed without reading. */
  readonly text: string;
  readonly to: Junction;
}

/** A state, as the number of units read of an arc. After the last of them it is the arc's junction. */
interface Cursor {
  readonly arc: Arc;
  readonly read: number;
}

/** Text that can come next, and the distinct states after it. It is longer than a unit only along a single arc. */
interface Branch {
  readonly text: string;
  readonly cursors: readonly Cursor[];
}

const STEPS_PER_CURSOR = 60;

const stateOf = ({ arc, read }: Cursor): number => (read === arc.text.length ? arc.to.state : arc.state + read);
const nextUnit = ({ arc, read }: Cursor): number => arc.text.charCodeAt(read);
const entryTo = (to: Junction): Cursor[] => [{ arc: { state: -1, text: '', to }, read: 0 }];

/**
 * The distinct texts of the paths from `start`, as far as they are asked for. They come in the order of their units,
 * except that a text comes after those that it begins.
 */
export function* pathsFrom(start: Junction, budget: Budget): Generator<string> {
  // An entry without cursors is a finished path that waits for the longer ones.
  const pending: Branch[] = [{ text: '', cursors: entryTo(start) }];
  for (let path = pending.pop(); path; path = pending.pop()) {
    const { final, branches } = choicesAt(path.cursors, budget);
    // A quirk: the empty path comes first, and again in its turn if there are others.
    if (path.cursors.length === 0 || (final && (branches.length === 0 || path.text === ''))) yield path.text;
    if (final && branches.length > 0) pending.push({ text: path.text, cursors: [] });
    for (const { text, cursors } of branches.reverse()) pending.push({ text: path.text + text, cursors });
  }
}

/**
 * Whether the reference gives up on making the automaton deterministic. It adds up the sizes of all the sets of states
 * that it meets, but has nothing to do, and so no limit, if each of them is a single state.
 */
export function exceedsEffort(start: Junction, limit: number, budget: Budget): boolean {
  const seen = new Set<number | string>();
  /** For each arc that was followed alone, the first place from which its states have been counted. */
  const countedFrom = new Map<Arc, number>();
  const pending: (readonly Cursor[])[] = [entryTo(start)];
  let effort = 1;
  let ambiguous = false;
  for (let set = pending.pop(); set; set = pending.pop()) {
    for (const { text, cursors } of choicesAt(set, budget).branches) {
      if (text.length > 1) {
        const { arc, read } = cursors[0];
        const counted = countedFrom.get(arc) ?? read;
        const first = Math.min(counted, read - text.length + 1);
        effort += counted - first;
        countedFrom.set(arc, first);
      }
      const key = cursors.length === 1 ? stateOf(cursors[0]) : cursors.map(stateOf).sort().join();
      if (seen.has(key)) continue;
      budget.holdTokens(seen.add(key).size);
      if (cursors.length > 1) ambiguous = true;
      effort += cursors.length;
      pending.push(cursors);
    }
    if (ambiguous && effort >= limit) return true;
  }
  return false;
}

/** Whether a path may end at these states, and the ways on from them, in order. */
function choicesAt(cursors: readonly Cursor[], budget: Budget): { final: boolean; branches: Branch[] } {
  const ready: Cursor[] = [];
  const reached = [...cursors];
  const taken = new Set<Arc>();
  let final = false;
  for (const cursor of reached) {
    if (cursor.read < cursor.arc.text.length) {
      ready.push(cursor);
      continue;
    }
    final ||= cursor.arc.to.final;
    for (const arc of cursor.arc.to.arcs) {
      if (taken.has(arc)) continue;
      taken.add(arc);
      reached.push({ arc, read: 0 });
    }
  }
  budget.spend(reached.length * STEPS_PER_CURSOR);

  if (ready.length > 1) ready.sort((left, right) => nextUnit(left) - nextUnit(right));
  const branches: Branch[] = [];
  for (let first = 0, end = 1; first < ready.length; first = end++) {
    while (end < ready.length && nextUnit(ready[end]) === nextUnit(ready[first])) end++;
    branches.push(end - first === 1 ? restOfArc(ready[first]) : sharedUnit(ready.slice(first, end)));
  }
  return { final, branches };
}

function restOfArc({ arc, read }: Cursor): Branch {
  return { text: arc.text.slice(read), cursors: [{ arc, read: arc.text.length }] };
}

function sharedUnit(rivals: readonly Cursor[]): Branch {
  const after = new Map<number, Cursor>();
  for (const { arc, read } of rivals) {
    const cursor = { arc, read: read + 1 };
    after.set(stateOf(cursor), cursor);
  }
  return { text: String.fromCharCode(nextUnit(rivals[0])), cursors: [...after.values()] };
}
