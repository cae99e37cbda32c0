// With `nbest_cost`, a word is a token if some path through it costs at most that much more than the best path.
import type { Token } from '../pipeline/token.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import { BOUNDARY_ID } from '../text/lattice/search.ts';
import type { WordMorphology } from './word-details.ts';

const MAX_COST = 2 ** 31 - 1;
const STEPS_PER_CANDIDATE = 16;

/** A node from which the end of the stretch can be reached. */
interface Candidate {
  readonly node: number;
  /** One number for its start and its end. */
  readonly span: number;
  /** What the cheapest way on from it costs, and the next word of that way. */
  readonly rest: number;
  readonly next: Candidate | undefined;
  /** Of the cheapest whole path through it. */
  readonly cost: number;
}

/** Every path through a stretch. The lattice knows the cost up to each node, and a backward pass adds the rest. */
export class Alternatives {
  readonly #base: number;
  readonly #end: number;
  /** Those that end last come first, which decides ties. */
  readonly #candidates: Candidate[] = [];
  /** The node before the stretch, from which the best path leads on. */
  readonly #root: Candidate;

  constructor(lattice: Lattice, end: number, endsText: boolean) {
    const { nodes, base, budget } = lattice;
    this.#base = base;
    this.#end = end;
    const root = lattice.firstAt(base);
    const startingAt = Array.from({ length: end - base + 1 }, (): Candidate[] => []);

    const assess = (node: number, position: number): Candidate => {
      const followers = startingAt[position - base];
      budget.spend(STEPS_PER_CANDIDATE + (followers.length >>> 1));
      let rest = position < end ? MAX_COST : endsText ? lattice.connectionCost(node, BOUNDARY_ID) : 0;
      let next: Candidate | undefined;
      for (const follower of followers) {
        const step = lattice.connectionCost(node, nodes.leftIdOf(follower.node)) + nodes.wordCostOf(follower.node);
        if (step + follower.rest > rest) continue;
        rest = step + follower.rest;
        next = follower;
      }
      // The reference counts the word before the stretch too, which shows where its sums overflow.
      const cost = nodes.wordCostOf(root) + nodes.totalOf(node) + rest;
      return { node, span: this.#spanOf(nodes.startOf(node), nodes.endOf(node)), rest, next, cost };
    };

    for (let position = end; position > base; position--) {
      if (position < end && startingAt[position - base].length === 0) continue;
      for (const node of lattice.nodesAt(position)) {
        const candidate = assess(node, position);
        this.#candidates.push(candidate);
        startingAt[nodes.startOf(node) - base].push(candidate);
      }
    }
    this.#root = assess(root, base);
  }

  /** The nodes of the best path, and then the cheapest ones of each other span that is within the margin. */
  nodesWithin(margin: number): number[] {
    const chosen: number[] = [];
    const spanCosts = new Map<number, number>();
    for (let word = this.#root.next; word; word = word.next) {
      chosen.push(word.node);
      spanCosts.set(word.span, Number.NEGATIVE_INFINITY);
    }

    // A quirk: the limit is a 32-bit sum, so a huge margin may admit nothing.
    const limit = (this.#root.cost + margin) | 0;
    const admitted = this.#candidates.filter(({ cost }) => cost <= limit).sort((a, b) => a.cost - b.cost);
    let leader: Candidate | undefined;
    for (const candidate of admitted) {
      const { node, span, cost } = candidate;
      // A quirk: words that tie for a span are all kept, except in the first span to have their cost.
      if ((spanCosts.get(span) ?? cost) < cost || span === leader?.span) continue;
      if (cost !== leader?.cost) leader = candidate;
      spanCosts.set(span, cost);
      chosen.push(node);
    }
    return chosen;
  }

  /** The margin that makes a span a token, or undefined when it lies outside the stretch. */
  marginFor(start: number, end: number): number | undefined {
    // Quirks: a span may reach one unit past the stretch, and one that is no word needs the largest cost there is.
    if (start < this.#base || end > this.#end + 1) return undefined;
    const wanted = this.#spanOf(start, end);
    let least = MAX_COST;
    for (const { span, cost } of this.#candidates) if (span === wanted) least = Math.min(least, cost);
    const margin = (least - this.#root.cost) | 0;
    return margin === MAX_COST ? undefined : margin;
  }

  #spanOf(start: number, end: number): number {
    return (start - this.#base) * (this.#end - this.#base + 2) + end - this.#base;
  }
}

const originOf = ({ morphology }: Token): number => (morphology as WordMorphology).origin;

/** Sorts the tokens of a stretch, keeps one for each span, and gives each the positions that it covers. */
export function arrangeAsGraph(tokens: Token[]): Token[] {
  // A user word is preferred to an unknown one, and that to a known one.
  tokens.sort((a, b) => a.start - b.start || a.end - b.end || originOf(b) - originOf(a));
  const distinct = tokens.filter(
    ({ start, end }, i) => i === 0 || start !== tokens[i - 1].start || end !== tokens[i - 1].end,
  );

  const offsets = new Set<number>();
  for (const { start, end } of distinct) offsets.add(start).add(end);
  const ranks = new Map([...offsets].sort((a, b) => a - b).map((offset, rank) => [offset, rank]));
  for (const token of distinct) {
    token.positionLength = Math.max(1, (ranks.get(token.end) as number) - (ranks.get(token.start) as number));
  }
  return distinct;
}
