import type { FieldStatistics, IndexReader, InvertedDocument, Postings } from './inverted.ts';
import type { TermBound } from './query.ts';
import { compareTerms } from './term-order.ts';

interface StoredPostings {
  readonly documents: number[];
  readonly frequencies: number[];
  readonly norms: number[];
  readonly positions: (readonly number[])[];
}

class StoredField {
  readonly postings = new Map<string, StoredPostings>();
  /** Has every document with the field, in order. */
  readonly values = new Map<number, readonly string[]>();
  readonly statistics = { documentCount: 0, totalTermFrequency: 0, totalDocumentFrequency: 0 };
  #sorted: [string, StoredPostings][] = [];

  /** The terms between two bounds, in order. */
  between(from?: TermBound, to?: TermBound): [string, StoredPostings][] {
    if (this.#sorted.length < this.postings.size)
      this.#sorted = [...this.postings].sort(([a], [b]) => compareTerms(a, b));
    return this.#sorted.slice(
      from && this.#countBelow(from.term, !from.inclusive),
      to && this.#countBelow(to.term, to.inclusive),
    );
  }

  #countBelow(term: string, orEqual: boolean): number {
    let low = 0;
    for (let high = this.#sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (compareTerms(this.#sorted[middle][0], term) < (orEqual ? 1 : 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function noPostings(): StoredPostings {
  return { documents: [], frequencies: [], norms: [], positions: [] };
}

/** An index that lasts for one request. Documents are only added, never replaced. */
export class MemoryIndex implements IndexReader {
  readonly #fields = new Map<string, StoredField>();
  readonly #numbers = new Map<string, number>();

  /** Gives the document's number. The caller sees to it that ids differ. */
  add(id: string, document: InvertedDocument): number {
    if (this.#numbers.has(id)) throw new Error(`The index already has a document [${id}]`);
    const number = this.#numbers.size + 1;
    this.#numbers.set(id, number);
    for (const [path, { terms, norm, values }] of document) {
      const field = this.#fields.get(path) ?? new StoredField();
      this.#fields.set(path, field);
      field.values.set(number, values);
      if (terms.size > 0) field.statistics.documentCount++;
      field.statistics.totalDocumentFrequency += terms.size;
      for (const [term, { frequency, positions }] of terms) {
        const postings = field.postings.get(term) ?? noPostings();
        field.postings.set(term, postings);
        postings.documents.push(number);
        postings.frequencies.push(frequency);
        postings.norms.push(norm);
        postings.positions.push(positions);
        field.statistics.totalTermFrequency += frequency;
      }
    }
    return number;
  }

  allDocuments(): ArrayLike<number> {
    return [...this.#numbers.values()];
  }

  documentsWithIds(ids: readonly string[]): ArrayLike<number> {
    return Int32Array.from(new Set(ids.flatMap((id) => this.#numbers.get(id) ?? []))).sort();
  }

  documentsWithField(field: string): ArrayLike<number> {
    return [...this.#field(field).values.keys()];
  }

  documentsInRange(
    field: string,
    from?: TermBound,
    to?: TermBound,
    test?: (term: string) => boolean,
  ): ArrayLike<number> {
    const found = new Set<number>();
    for (const [term, { documents }] of this.#field(field).between(from, to)) {
      if (test?.(term) === false) continue;
      for (const document of documents) found.add(document);
    }
    return Int32Array.from(found).sort();
  }

  postings(field: string, term: string): Postings {
    const stored = this.#field(field).postings.get(term) ?? noPostings();
    return { ...stored, positions: (place) => stored.positions[place] ?? [] };
  }

  statistics(field: string): FieldStatistics {
    return { ...this.#field(field).statistics };
  }

  eachValues(
    field: string,
    documents: ArrayLike<number>,
    visit: (document: number, values: readonly string[]) => void,
  ): void {
    const stored = this.#field(field).values;
    for (const document of Array.from(documents)) {
      const values = stored.get(document);
      if (values !== undefined && values.length > 0) visit(document, values);
    }
  }

  #field(path: string): StoredField {
    return this.#fields.get(path) ?? new StoredField();
  }
}
