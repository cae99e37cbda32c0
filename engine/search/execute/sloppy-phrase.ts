// Each place of the phrase has a cursor in the document, which implies where the phrase starts. The cursors' spread is
// the slop that a match needs. As in Lucene, the sweep is greedy: it moves the hindmost cursor and never goes back.
import type { Budget } from '../../budget.ts';
import type { PhraseQuery } from '../query.ts';
import type { PhraseCounter } from './exact-phrase.ts';
import { Heap } from './heap.ts';

class Cursor {
  readonly order: number;
  readonly offset: number;
  readonly terms: readonly string[];
  /** The cursors, this one too, that may want the same token and must not share it. Empty if there is no other. */
  rivals: readonly Cursor[] = [];
  /** Its place among the rivals. */
  rank = -1;
  positions: ArrayLike<number> = [];
  index = 0;
  start = 0;

  constructor({ position, terms }: PhraseQuery['places'][number], order: number) {
    this.order = order;
    this.offset = position;
    this.terms = terms;
  }

  moveTo(index: number): boolean {
    if (index >= this.positions.length) return false;
    this.index = index;
    this.start = this.positions[index] - this.offset;
    return true;
  }
}

function hindmostFirst(a: Cursor, b: Cursor): number {
  return a.start - b.start || a.offset - b.offset || a.order - b.order;
}

/** The sets of cursors that repeated terms link, each in the phrase's order. */
function linkedByTerms(cursors: readonly Cursor[]): Cursor[][] {
  const holders = new Map<string, Cursor[]>();
  for (const cursor of cursors) {
    for (const term of cursor.terms) {
      const list = holders.get(term) ?? [];
      holders.set(term, list);
      list.push(cursor);
    }
  }
  const groups: Cursor[][] = [];
  const unplaced = new Set(cursors);
  for (const first of unplaced) {
    const group = new Set([first]);
    for (const member of group) {
      unplaced.delete(member);
      for (const term of member.terms) {
        for (const holder of holders.get(term) ?? []) group.add(holder);
        holders.delete(term);
      }
    }
    const repeatsItself = new Set(first.terms).size < first.terms.length;
    if (group.size > 1 || repeatsItself) groups.push([...group].sort((a, b) => a.order - b.order));
  }
  return groups;
}

class Sweep {
  readonly #cursors: readonly Cursor[];
  readonly #groups: readonly (readonly Cursor[])[];
  /** Whether all rivals want one and the same term, so that they can simply be dealt its occurrences. */
  readonly #plainRivals: boolean;
  readonly #slop: number;
  readonly #budget: Budget;
  readonly #moveSteps: number;
  #waiting = new Heap(hindmostFirst);
  #foremost = 0;

  constructor(places: PhraseQuery['places'], slop: number, budget: Budget) {
    this.#cursors = places.map((place, order) => new Cursor(place, order));
    const groups = linkedByTerms(this.#cursors);
    this.#plainRivals = groups.flat().every(({ terms }) => terms.length === 1);
    // Copies of a term at one position of the phrase may share a token.
    this.#groups = this.#plainRivals
      ? groups.map((group) => group.filter((cursor, rank) => rank === 0 || cursor.offset !== group[0].offset))
      : groups;
    for (const group of this.#groups) {
      for (const [rank, cursor] of group.entries()) {
        cursor.rivals = group;
        cursor.rank = rank;
      }
    }
    this.#slop = slop;
    this.#budget = budget;
    this.#moveSteps = 3 * Math.ceil(Math.log2(places.length + 1));
  }

  /** Each match counts for less the more slop it needs. */
  frequency(positions: readonly ArrayLike<number>[]): number {
    if (!this.#begin(positions)) return 0;
    let frequency = 0;
    for (let more = true; more; ) {
      const hindmost = this.#waiting.pop();
      const runnerUp = this.#waiting.least.start;
      let spread = Number.POSITIVE_INFINITY;
      do {
        spread = Math.min(spread, this.#foremost - hindmost.start);
        more = this.#step(hindmost) && this.#giveWay(hindmost);
      } while (more && hindmost.start <= runnerUp);
      this.#waiting.push(hindmost);
      if (spread <= this.#slop) frequency = Math.fround(frequency + Math.fround(1 / (1 + spread)));
    }
    return frequency;
  }

  #begin(positions: readonly ArrayLike<number>[]): boolean {
    this.#budget.spend(this.#moveSteps * positions.length);
    for (const cursor of this.#cursors) {
      cursor.positions = positions[cursor.order];
      if (!cursor.moveTo(this.#plainRivals ? Math.max(cursor.rank, 0) : 0)) return false;
    }
    if (!this.#plainRivals && !this.#groups.every((group) => this.#spreadOut(group))) return false;
    this.#waiting = new Heap(hindmostFirst);
    this.#foremost = Number.NEGATIVE_INFINITY;
    for (const cursor of this.#cursors) {
      this.#waiting.push(cursor);
      this.#foremost = Math.max(this.#foremost, cursor.start);
    }
    return true;
  }

  /** Gives each of the rivals a token of its own. Here and below, false means that a cursor ran out. */
  #spreadOut(group: readonly Cursor[]): boolean {
    for (const cursor of group) {
      for (let rival = this.#clash(cursor); rival !== undefined; rival = this.#clash(cursor)) {
        if (!this.#step(loser(cursor, rival))) return false;
      }
    }
    return true;
  }

  #step(cursor: Cursor): boolean {
    this.#budget.spend(this.#moveSteps);
    if (!cursor.moveTo(cursor.index + 1)) return false;
    this.#foremost = Math.max(this.#foremost, cursor.start);
    return true;
  }

  #clash(cursor: Cursor): Cursor | undefined {
    this.#budget.spend(cursor.rivals.length);
    const token = cursor.start + cursor.offset;
    return cursor.rivals.find((rival) => rival !== cursor && rival.start + rival.offset === token);
  }

  /** Settles the chain of clashes that a cursor's step has set off. */
  #giveWay(moved: Cursor): boolean {
    let rival = this.#clash(moved);
    if (rival === undefined) return true;
    const disturbed = new Set<number>();
    for (let cursor = moved; rival !== undefined; rival = this.#clash(cursor)) {
      if (rival !== moved) disturbed.add(rival.rank);
      cursor = loser(cursor, rival);
      if (!this.#step(cursor)) return false;
    }
    // Lucene knows the disturbed cursors by rank alone, so one of another group can end the reordering early.
    const lifted: Cursor[] = [];
    while (disturbed.size > 0) {
      const cursor = this.#waiting.pop();
      disturbed.delete(cursor.rank);
      lifted.push(cursor);
    }
    this.#budget.spend(20 + this.#moveSteps * lifted.length);
    for (const cursor of lifted.reverse()) this.#waiting.push(cursor);
    return true;
  }
}

/** Of two cursors on one token, the one that is later in the phrase moves on. */
function loser(cursor: Cursor, rival: Cursor): Cursor {
  return cursor.offset > rival.offset ? cursor : rival;
}

/** For two or more places, in the order of their positions. */
export function sloppyCounter(places: PhraseQuery['places'], slop: number, budget: Budget): PhraseCounter {
  const sweep = new Sweep(places, slop, budget);
  return (positions) => sweep.frequency(positions);
}
