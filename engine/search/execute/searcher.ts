import type { Budget } from '../../budget.ts';
import type { Execution } from '../execution.ts';
import type { IndexReader } from '../inverted.ts';
import {
  type BoolQuery,
  bool,
  type ConstantQuery,
  type PhraseQuery,
  type Query,
  type SpanQuery,
  type TermBound,
} from '../query.ts';
import { POSTING_STEPS, READ_STEPS } from './budget.ts';
import { exactCounter } from './exact-phrase.ts';
import { FieldTerms } from './field-terms.ts';
import { finder, type Scored, scoredAlike, select, type Tally, tally } from './scored.ts';
import { type Scorer, scorerFor } from './similarity.ts';
import { sloppyCounter } from './sloppy-phrase.ts';
import { spanCandidates, stretchesOf, termsOfSpan } from './spans.ts';
import { prefixBounds, readWildcard } from './term-patterns.ts';

/** Keeps a few prefixes affordable in an index of long documents. */
const MOST_TERMS_CHARGED = 100;

/** Finds and scores all the matches of a query, a clause at a time. */
export class Searcher {
  readonly #reader: IndexReader;
  readonly #similarities: Execution['similarities'];
  readonly #budget: Budget;

  constructor(reader: IndexReader, similarities: Execution['similarities'], budget: Budget) {
    this.#reader = reader;
    this.#similarities = similarities;
    this.#budget = budget;
  }

  /** Boosts pass down to the terms, where Lucene applies them. */
  run(query: Query, boost: number): Scored {
    switch (query.kind) {
      case 'none':
        return scoredAlike([], 0);
      case 'boost':
        return this.run(query.query, Math.fround(boost * query.boost));
      case 'term':
        return this.#synonyms(query.field, [query.term], boost);
      case 'synonym':
        return this.#synonyms(query.field, query.terms, boost);
      case 'phrase':
        return this.#phrase(query, boost);
      case 'span':
        return this.#span(query, boost);
      case 'bool':
        return this.#bool(query, boost);
      case 'best': {
        const { documents, sums, maxima } = this.#tally(query.queries, boost);
        const share = Math.fround(query.tieBreaker);
        return select(documents, (_, place) => maxima[place] + (sums[place] - maxima[place]) * share);
      }
      default: {
        const documents = this.#unranked(query);
        this.#budget.spend(READ_STEPS + POSTING_STEPS * documents.length);
        return scoredAlike(documents, boost);
      }
    }
  }

  #tally(queries: readonly Query[], boost: number): Tally {
    return tally(queries, (query) => this.run(query, boost), this.#budget);
  }

  #bool({ must, should, filter, mustNot, minimumShouldMatch }: BoolQuery, boost: number): Scored {
    const requirements = must.length + filter.length;
    const required = tally(
      [...must, ...filter].map((query, index) => ({ query, weight: index < must.length ? boost : 0 })),
      ({ query, weight }) => this.run(query, weight),
      this.#budget,
    );
    const optional = this.#tally(should, boost);
    const findExcluded = finder(this.#tally(mustNot, 0).documents);
    const findOptional = finder(optional.documents);
    const { documents } = requirements > 0 ? required : optional;
    this.#budget.spend(READ_STEPS + 4 * documents.length);
    return select(documents, (document, place) => {
      if ((requirements > 0 && required.counts[place] < requirements) || findExcluded(document) >= 0) return undefined;
      const base = requirements > 0 ? Math.fround(required.sums[place]) : 0;
      const found = findOptional(document);
      if (found < 0) return minimumShouldMatch > 0 ? undefined : base;
      return optional.counts[found] < minimumShouldMatch ? undefined : base + Math.fround(optional.sums[found]);
    });
  }

  #open(field: string, terms: readonly string[]): FieldTerms {
    return new FieldTerms(field, terms, this.#reader, this.#budget);
  }

  #scorer(field: string, documentFrequencies: readonly number[], boost: number): Scorer {
    return scorerFor(this.#similarities.get(field), this.#reader.statistics(field), documentFrequencies, boost);
  }

  /** Synonyms are as rare as the commonest of them, and their occurrences add up. */
  #synonyms(field: string, words: readonly string[], boost: number): Scored {
    const terms = this.#open(field, words);
    const holders = words.reduce((most, word) => Math.max(most, terms.documents(word).length), 0);
    const score = this.#scorer(field, [holders], boost);
    return select(terms.withAny(words), (document) => score(terms.frequency(words, document), terms.norm(document)));
  }

  #phrase({ field, places: written, slop }: PhraseQuery, boost: number): Scored {
    const places = written.toSorted((a, b) => a.position - b.position);
    const words = places.flatMap((place) => place.terms);
    if (places.length < 2)
      return this.#bool(bool({ should: words.map((term) => ({ kind: 'term', field, term })) }), boost);
    const terms = this.#open(field, words);
    const score = this.#scorer(
      field,
      words.map((word) => terms.documents(word).length),
      boost,
    );
    const count = slop === 0 ? exactCounter(places) : sloppyCounter(places, slop, this.#budget);
    return select(
      terms.inLists(places, (place) => terms.withAny(place.terms), places.length),
      (document) => {
        const frequency = count(places.map((place) => terms.positions(place.terms, document)));
        return frequency > 0 ? score(frequency, terms.norm(document)) : undefined;
      },
    );
  }

  /** Unlike a phrase, a span weighs a repeated term once. */
  #span({ field, span }: SpanQuery, boost: number): Scored {
    const words = [...new Set(termsOfSpan(span))];
    const terms = this.#open(field, words);
    const score = this.#scorer(
      field,
      words.map((word) => terms.documents(word).length),
      boost,
    );
    return select(spanCandidates(span, terms), (document) => {
      const frequency = stretchesOf(span, document, terms, this.#budget).length;
      return frequency > 0 ? score(frequency, terms.norm(document)) : undefined;
    });
  }

  #unranked(query: ConstantQuery): ArrayLike<number> {
    const reader = this.#reader;
    switch (query.kind) {
      case 'all':
        return reader.allDocuments();
      case 'ids':
        return reader.documentsWithIds(query.ids);
      case 'exists':
        return reader.documentsWithField(query.field);
      case 'constant':
        return this.run(query.query, 0).documents;
      case 'terms': {
        const read = (term: string): Scored => {
          const { documents } = reader.postings(query.field, term);
          this.#budget.spend(READ_STEPS / 2 + POSTING_STEPS * documents.length);
          return scoredAlike(documents, 0);
        };
        return tally([...new Set(query.terms)], read, this.#budget).documents;
      }
      case 'prefix':
        return this.#inRange(query.field, prefixBounds(query.prefix));
      case 'wildcard': {
        const { prefix, test } = readWildcard(query.pattern, this.#budget);
        return this.#inRange(query.field, prefixBounds(prefix), test);
      }
      case 'range':
        return this.#inRange(query.field, query);
    }
  }

  #inRange(
    field: string,
    { from, to }: { from?: TermBound; to?: TermBound },
    test?: (term: string) => boolean,
  ): ArrayLike<number> {
    const documents = this.#reader.documentsInRange(field, from, to, test);
    // The reader does not tell how many postings it went through, so each match is charged as if all its terms were in range.
    const { documentCount, totalDocumentFrequency } = this.#reader.statistics(field);
    this.#budget.spend(
      documents.length * Math.min(totalDocumentFrequency / Math.max(documentCount, 1), MOST_TERMS_CHARGED),
    );
    return documents;
  }
}
