import { AnalysisError, overLimit } from '../../errors.ts';
import type { Query, Span } from '../query.ts';

const MAX_CLAUSES = 1024;
const MAX_TERMS = 65_536;

export function checkClauseCount(count: number): void {
  if (count <= MAX_CLAUSES) return;
  throw new AnalysisError(
    'too_many_clauses',
    `the query has too many clauses: maxClauseCount is set to ${MAX_CLAUSES}; shorten it, or stack fewer tokens`,
  );
}

/** Adds up the parts of a query as they are made, so that a huge one is refused before all of it is built. */
export class QuerySize {
  #clauses = 0;
  #terms = 0;

  add(query: Query): void {
    switch (query.kind) {
      case 'bool':
        for (const part of [...query.must, ...query.should, ...query.filter, ...query.mustNot]) this.add(part);
        break;
      case 'best':
        for (const part of query.queries) this.add(part);
        break;
      case 'boost':
      case 'constant':
        this.add(query.query);
        break;
      default:
        checkClauseCount(++this.#clauses);
        this.#terms += termCount(query);
        if (this.#terms > MAX_TERMS) throw overLimit(`the query has more than ${MAX_TERMS} terms; split it up`);
    }
  }
}

function termCount(query: Query): number {
  if (query.kind === 'phrase') return query.places.reduce((sum, { terms }) => sum + terms.length, 0);
  if (query.kind === 'span') return spanSize(query.span);
  if (query.kind === 'ids') return query.ids.length;
  return 'terms' in query ? query.terms.length : 1;
}

function spanSize(span: Span): number {
  return 'spans' in span ? span.spans.reduce((sum, part) => sum + spanSize(part), 0) : 1;
}
