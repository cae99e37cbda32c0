import { CODE_POINT_END } from '../code-point-set.ts';
import { ASCII_SIZE, DEAD, type Dfa } from './dfa.ts';
import { STATE_WORK, type Work } from './limits.ts';
import { ACCEPT, type Nfa, type NfaState } from './nfa.ts';

const MAX_ASCII_ROWS = 128;

/** Sorting a state or a boundary, and making a span, each cost a few times what following a link does. */
const SORT_WORK = 3;
const SPAN_WORK = 8;

/** Numbers the sets of states that an NFA can be in at once. A set holds states that read, and `ACCEPT`. */
class Subsets {
  readonly all: number[][] = [];
  readonly #numbers = new Map<string, number>();
  readonly #states: readonly NfaState[];
  readonly #work: Work;
  /** For each state, the last search that came by. */
  readonly #visits: Int32Array;
  #search = 0;

  constructor(states: readonly NfaState[], work: Work) {
    this.#states = states;
    this.#work = work;
    this.#visits = new Int32Array(states.length);
  }

  /** The number of the set that these states fork into. It uses up the list. */
  reachedFrom(pending: number[]): number {
    const members: number[] = [];
    this.#search++;
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      this.#work.spend(1);
      if (this.#visits[state] === this.#search) continue;
      this.#visits[state] = this.#search;
      const { set, targets } = this.#states[state];
      if (set || state === ACCEPT) members.push(state);
      else for (const target of targets) pending.push(target);
    }
    this.#work.spend(members.length * SORT_WORK);
    const key = members.sort((a, b) => a - b).join();
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    this.#work.spend(STATE_WORK);
    this.#numbers.set(key, this.all.length);
    return this.all.push(members) - 1;
  }
}

/** Sweeps the code points in order, and at each boundary of a member's set tells where the members then lead. */
function sweep(members: readonly NfaState[], work: Work, visit: (codePoint: number, targets: number[]) => void): void {
  const switches = new Map<number, NfaState[]>([[0, []]]);
  for (const member of members) {
    for (const boundary of member.set ?? []) {
      work.spend(SORT_WORK);
      if (!switches.get(boundary)?.push(member)) switches.set(boundary, [member]);
    }
  }
  switches.delete(CODE_POINT_END);

  const reading = new Set<NfaState>();
  for (const [boundary, switched] of [...switches].sort(([a], [b]) => a - b)) {
    work.spend(SPAN_WORK);
    for (const member of switched) if (!reading.delete(member)) reading.add(member);
    const targets: number[] = [];
    for (const member of reading) targets.push(member.targets[0]);
    visit(boundary, targets);
  }
}

/** The subset construction. States are numbered breadth first, so the busiest ones get the ASCII rows. */
export function determinize({ states, start }: Nfa, work: Work): Dfa {
  const subsets = new Subsets(states, work);
  subsets.reachedFrom(start === DEAD ? [] : [start]);

  const firstSpans = [0];
  const spanStarts: number[] = [];
  const spanTargets: number[] = [];
  for (const members of subsets.all) {
    sweep(
      members.map((member) => states[member]),
      work,
      (codePoint, targets) => {
        const target = targets.length === 0 ? DEAD : subsets.reachedFrom(targets);
        if (codePoint > 0 && target === spanTargets.at(-1)) return;
        spanStarts.push(codePoint);
        spanTargets.push(target);
      },
    );
    firstSpans.push(spanStarts.length);
  }

  const rows = Math.min(subsets.all.length, MAX_ASCII_ROWS);
  const asciiTargets = new Int32Array(rows * ASCII_SIZE);
  for (let state = 0; state < rows; state++) {
    for (let span = firstSpans[state]; span < firstSpans[state + 1] && spanStarts[span] < ASCII_SIZE; span++) {
      asciiTargets.fill(spanTargets[span], state * ASCII_SIZE + spanStarts[span], (state + 1) * ASCII_SIZE);
    }
  }
  return {
    accepting: Uint8Array.from(subsets.all, (members) => (members[0] === ACCEPT ? 1 : 0)),
    firstSpans: Int32Array.from(firstSpans),
    spanStarts: Int32Array.from(spanStarts),
    spanTargets: Int32Array.from(spanTargets),
    asciiTargets,
  };
}
