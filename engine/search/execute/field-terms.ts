import type { Budget } from '../../budget.ts';
import type { IndexReader, Postings } from '../inverted.ts';
import { POSTING_STEPS, READ_STEPS } from './budget.ts';
import { finder, scoredAlike, select, tally } from './scored.ts';

interface OpenTerm {
  readonly postings: Postings;
  readonly find: (document: number) => number;
}

/** The terms of one clause. Each is read once, and then asked about documents in the order of their numbers. */
export class FieldTerms {
  readonly #open = new Map<string, OpenTerm>();
  readonly #budget: Budget;

  constructor(field: string, terms: readonly string[], reader: IndexReader, budget: Budget) {
    this.#budget = budget;
    for (const term of new Set(terms)) {
      const postings = reader.postings(field, term);
      budget.spend(READ_STEPS + POSTING_STEPS * postings.documents.length);
      this.#open.set(term, { postings, find: finder(postings.documents) });
    }
  }

  documents(term: string): ArrayLike<number> {
    return this.#term(term).postings.documents;
  }

  /** The documents that are in the lists of at least so many of the parts. */
  inLists<Part>(parts: readonly Part[], listOf: (part: Part) => ArrayLike<number>, least: number): ArrayLike<number> {
    if (parts.length === 1) return listOf(parts[0]);
    const { documents, counts } = tally(parts, (part) => scoredAlike(listOf(part), 0), this.#budget);
    return select(documents, (_, place) => (counts[place] >= least ? 0 : undefined)).documents;
  }

  withAny(terms: readonly string[]): ArrayLike<number> {
    return this.inLists(terms, (term) => this.documents(term), 1);
  }

  frequency(terms: readonly string[], document: number): number {
    this.#budget.spend(3 * terms.length);
    let sum = 0;
    for (const term of terms) {
      const { postings, find } = this.#term(term);
      const place = find(document);
      if (place >= 0) sum += postings.frequencies[place];
    }
    return sum;
  }

  /** In order. A position that two of the terms share stands twice, and Lucene counts it twice. */
  positions(terms: readonly string[], document: number): ArrayLike<number> {
    if (terms.length === 1) return this.#positions(terms[0], document);
    const all: number[] = [];
    for (const term of terms) {
      const positions = this.#positions(term, document);
      this.#budget.spend(10 * positions.length);
      for (let index = 0; index < positions.length; index++) all.push(positions[index]);
    }
    return all.sort((a, b) => a - b);
  }

  /** For a document that has one of the terms. */
  norm(document: number): number {
    for (const { postings, find } of this.#open.values()) {
      const place = find(document);
      if (place >= 0) return postings.norms[place];
    }
    throw new Error(`Document ${document} has none of the clause's terms`);
  }

  #positions(term: string, document: number): ArrayLike<number> {
    const { postings, find } = this.#term(term);
    const place = find(document);
    const positions = place < 0 ? [] : postings.positions(place);
    this.#budget.spend(15 + 2 * positions.length);
    return positions;
  }

  #term(term: string): OpenTerm {
    const open = this.#open.get(term);
    if (open === undefined) throw new Error(`The clause has no term [${term}]`);
    return open;
  }
}
