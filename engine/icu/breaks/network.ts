import type { Budget } from '../../budget.ts';
import { checkLimit } from './limits.ts';
import type { BreakRule, CharacterSet, Expression, Marker } from './syntax.ts';

/** A place that a match can have reached: before a character, at a marker, or at the end of a rule. */
export type Place =
  | { readonly kind: 'read'; readonly set: CharacterSet; readonly next: number }
  | Marker
  | { readonly kind: 'end' }
  | { readonly kind: 'look-ahead end'; readonly rule: number };

type Node = Place | { readonly kind: 'fork'; readonly targets: number[] };

/** The node where every rule without a `/` ends. */
export const END = 0;

const STEPS_PER_NODE = 20;
const STEPS_PER_VISIT = 4;

/** Rules as a nondeterministic automaton, by Thompson's construction. Its nodes are known by their numbers. */
export class RuleNetwork {
  /** The sets that it reads. */
  readonly sets = new Set<CharacterSet>();
  readonly #nodes: Node[] = [{ kind: 'end' }];
  /** For each node, the last search that came to it. */
  readonly #visits = [0];
  readonly #budget: Budget;
  #searches = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** Gives the node where the rule starts. */
  addRule({ body, looksAhead, number }: BreakRule): number {
    return this.#link(body, looksAhead ? this.#add({ kind: 'look-ahead end', rule: number }) : END, 0);
  }

  placeAt(node: number): Place {
    return this.#nodes[node] as Place;
  }

  /** The places that these nodes lead to without reading, in order. */
  placesFrom(nodes: readonly number[]): number[] {
    const search = ++this.#searches;
    const places: number[] = [];
    const pending = [...nodes];
    let visited = 0;
    for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
      visited++;
      if (this.#visits[number] === search) continue;
      this.#visits[number] = search;
      const node = this.#nodes[number];
      if (node.kind !== 'fork') places.push(number);
      else for (const target of node.targets) pending.push(target);
    }
    this.#budget.spend(STEPS_PER_NODE + visited * STEPS_PER_VISIT + places.length * STEPS_PER_NODE);
    return places.sort((left, right) => left - right);
  }

  #add(node: Node): number {
    this.#budget.spend(STEPS_PER_NODE);
    checkLimit('symbols, once variables are expanded', this.#nodes.length);
    this.#visits.push(0);
    return this.#nodes.push(node) - 1;
  }

  #fork(targets: number[]): number {
    return this.#add({ kind: 'fork', targets });
  }

  /** Gives a node that matches the expression and goes on to `next`. */
  #link(expression: Expression, next: number, depth: number): number {
    checkLimit('nested expressions', depth);
    switch (expression.kind) {
      case 'set':
        this.sets.add(expression);
        return this.#add({ kind: 'read', set: expression, next });
      case 'slash':
      case 'status':
        return this.#fork([this.#add(expression), next]);
      case 'sequence':
        return expression.parts.reduceRight((rest, part) => this.#link(part, rest, depth + 1), next);
      case 'choice':
        return this.#fork(expression.parts.map((part) => this.#link(part, next, depth + 1)));
      case '?':
        return this.#fork([this.#link(expression.body, next, depth + 1), next]);
      default: {
        const exits: number[] = [];
        const loop = this.#fork(exits);
        const body = this.#link(expression.body, loop, depth + 1);
        // A quirk: `+` needs a character even if its body may be empty. The loop has no exits yet, so none is found.
        const entry = expression.kind === '+' ? this.#fork(this.placesFrom([body])) : loop;
        exits.push(body, next);
        return entry;
      }
    }
  }
}
