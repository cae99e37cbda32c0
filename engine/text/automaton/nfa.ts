import { type CodePointSet, intersection } from '../code-point-set.ts';
import { DEAD } from './dfa.ts';
import type { Expression, Repeat } from './expression.ts';
import { checkDepth, STATE_WORK, type Work } from './limits.ts';

/** With a set, it reads one of its code points and moves to its one target. Without, it forks to all its targets. */
export interface NfaState {
  readonly set: CodePointSet | null;
  targets: number[];
}

/** The state where a match ends. */
export const ACCEPT = 0;

/** Every state that the start leads to also leads to `ACCEPT`. The start is `DEAD` when nothing matches. */
export interface Nfa {
  readonly states: readonly NfaState[];
  readonly start: number;
}

/** Thompson's construction, from the end of the pattern to its start, so that each part knows what follows it. */
class NfaBuilder {
  readonly states: NfaState[] = [{ set: null, targets: [] }];
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  /** Gives a state that matches the expression and goes on to `next`, or `DEAD` if no text can. */
  build(expression: Expression, next: number, depth: number): number {
    checkDepth(depth);
    this.#work.spend(1);
    if (next === DEAD) return DEAD;
    switch (expression.kind) {
      case 'character':
        return expression.set.length === 0 ? DEAD : this.#add(expression.set, [next]);
      case 'sequence':
        return expression.parts.reduceRight((rest, part) => this.build(part, rest, depth + 1), next);
      case 'union':
        return this.#fork(expression.parts.map((part) => this.build(part, next, depth + 1)));
      case 'intersection':
        return this.#intersect(expression.parts, next, depth + 1);
      case 'repeat':
        return this.#repeat(expression, next, depth + 1);
    }
  }

  #add(set: CodePointSet | null, targets: number[]): number {
    this.#work.spend(STATE_WORK);
    return this.states.push({ set, targets }) - 1;
  }

  #fork(targets: readonly number[]): number {
    const live = targets.filter((target) => target !== DEAD);
    return live.length > 1 ? this.#add(null, live) : (live[0] ?? DEAD);
  }

  #repeat({ body, min, max }: Repeat, next: number, depth: number): number {
    let start = next;
    let copies = min;
    if (max === Infinity) {
      const loop = this.#add(null, []);
      const entry = this.build(body, loop, depth);
      // A quirk: where the body matches nothing, its star does not even match the empty text.
      if (entry === DEAD) return DEAD;
      this.states[loop].targets = [entry, next];
      // The loop serves as the last required copy, which keeps nested `+` from doubling at each level.
      start = min === 0 ? loop : entry;
      copies--;
    } else {
      for (let optional = max - min; optional > 0; optional--)
        start = this.#fork([this.build(body, start, depth), next]);
    }
    for (; copies > 0; copies--) start = this.build(body, start, depth);
    return start;
  }

  #intersect(operands: readonly Expression[], next: number, depth: number): number {
    let start = this.build(operands[0], ACCEPT, depth);
    for (let i = 1; i < operands.length; i++) {
      const other = this.build(operands[i], ACCEPT, depth);
      if (start === DEAD || other === DEAD) return DEAD;
      start = this.#product(start, other, i === operands.length - 1 ? next : ACCEPT);
    }
    return start;
  }

  /** Runs two automata in step, with a state for each pair of theirs, and goes on to `next` where both accept. */
  #product(leftStart: number, rightStart: number, next: number): number {
    const first = this.states.length;
    const pairs: [number, number][] = [];
    const numbers = new Map<number, number>();
    const stateOf = (left: number, right: number): number => {
      this.#work.spend(STATE_WORK);
      if (left === ACCEPT && right === ACCEPT) return next;
      const key = left * first + right;
      if (!numbers.has(key)) numbers.set(key, first + pairs.push([left, right]) - 1);
      return numbers.get(key) as number;
    };

    const start = stateOf(leftStart, rightStart);
    for (const [left, right] of pairs) {
      const { set: leftSet, targets: leftTargets } = this.states[left];
      const { set: rightSet, targets: rightTargets } = this.states[right];
      if (leftSet && rightSet) {
        this.#work.spend(leftSet.length + rightSet.length);
        const set = intersection(leftSet, rightSet);
        this.#add(set, set.length === 0 ? [] : [stateOf(leftTargets[0], rightTargets[0])]);
      } else if (!leftSet && left !== ACCEPT) {
        this.#add(
          null,
          leftTargets.map((target) => stateOf(target, right)),
        );
      } else {
        this.#add(null, rightSet ? [] : rightTargets.map((target) => stateOf(left, target)));
      }
    }
    return this.#pruneFrom(first, next).has(start) ? start : DEAD;
  }

  /** Cuts the links to those states, from `first` on, that never lead to `exit`. Gives the states that do. */
  #pruneFrom(first: number, exit: number): Set<number> {
    const added = this.states.slice(first);
    const sources = new Map<number, number[]>();
    added.forEach(({ targets }, index) => {
      for (const target of targets) {
        if (!sources.get(target)?.push(first + index)) sources.set(target, [first + index]);
      }
    });
    const live = new Set([exit]);
    for (const state of live) for (const source of sources.get(state) ?? []) live.add(source);
    for (const state of added) state.targets = state.targets.filter((target) => live.has(target));
    return live;
  }
}

export function buildNfa(expression: Expression, work: Work): Nfa {
  const builder = new NfaBuilder(work);
  return { start: builder.build(expression, ACCEPT, 0), states: builder.states };
}
