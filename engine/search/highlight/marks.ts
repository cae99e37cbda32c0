// Which of a field's tokens a query lights up.
import type { Budget } from '../../budget.ts';
import { readWildcard } from '../execute/term-patterns.ts';
import type { PhraseQuery, Query, Span, TermBound } from '../query.ts';
import { compareTerms } from '../term-order.ts';

/** A token, placed in the values of its field laid end to end. */
export interface Occurrence {
  readonly term: string;
  readonly position: number;
  readonly start: number;
  readonly end: number;
}

export type FieldQuery = Extract<Query, { readonly field: string }>;

/** A match of a span: the positions that it covers, and its tokens. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly tokens: readonly Occurrence[];
}

/** The clauses that ask for terms. As on the reference, each lights its own whether or not its neighbours match. */
export function fieldQueries(query: Query): FieldQuery[] {
  if (query.kind === 'bool') return [...query.must, ...query.should, ...query.filter].flatMap(fieldQueries);
  if (query.kind === 'best') return query.queries.flatMap(fieldQueries);
  if ('query' in query) return fieldQueries(query.query);
  return 'field' in query && query.kind !== 'exists' ? [query] : [];
}

/** In the order of their offsets. */
export function marksOf(queries: readonly FieldQuery[], tokens: readonly Occurrence[], budget: Budget): Occurrence[] {
  const marks = new Map<Occurrence, Occurrence>();
  for (const [place, query] of queries.entries()) {
    // All that a pattern matches counts as one term when passages are ranked.
    const isPattern = ['prefix', 'wildcard', 'range'].includes(query.kind);
    for (const token of matching(query, tokens, budget))
      marks.set(token, isPattern ? { ...token, term: `\0${place}` } : token);
  }
  return [...marks.values()].filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start || a.end - b.end);
}

function matching(query: FieldQuery, tokens: readonly Occurrence[], budget: Budget): readonly Occurrence[] {
  const where = (test: (term: string) => boolean): Occurrence[] => {
    budget.spend(tokens.length);
    return tokens.filter(({ term }) => test(term));
  };
  const among = (terms: readonly string[]): Occurrence[] => {
    budget.spend(terms.length);
    const wanted = new Set(terms);
    return where((term) => wanted.has(term));
  };
  switch (query.kind) {
    case 'term':
      return among([query.term]);
    case 'terms':
    case 'synonym':
      return among(query.terms);
    case 'prefix':
      return where((term) => term.startsWith(query.prefix));
    case 'wildcard': {
      const { prefix, test } = readWildcard(query.pattern, budget);
      return where((term) => term.startsWith(prefix) && test(term));
    }
    case 'range':
      return where((term) => isInside(term, query.from, 1) && isInside(term, query.to, -1));
    case 'phrase': {
      const candidates = query.places.map(({ terms }) => among(terms));
      return query.slop === 0 ? exactPhrase(query, candidates) : sloppyPhrase(query, candidates, budget);
    }
    case 'span':
      return stretchesOf(query.span, among, budget).flatMap((stretch) => stretch.tokens);
    case 'exists':
      return [];
  }
}

function isInside(term: string, bound: TermBound | undefined, direction: 1 | -1): boolean {
  if (!bound) return true;
  const order = compareTerms(term, bound.term) * direction;
  return order > 0 || (order === 0 && bound.inclusive);
}

function exactPhrase({ places }: PhraseQuery, candidates: readonly Occurrence[][]): Occurrence[] {
  const originOf = (token: Occurrence, place: number): number => token.position - places[place].position;
  const filled = new Map<number, number>();
  for (const [place, tokens] of candidates.entries()) {
    for (const origin of new Set(tokens.map((token) => originOf(token, place))))
      filled.set(origin, (filled.get(origin) ?? 0) + 1);
  }
  return candidates.flatMap((tokens, place) =>
    tokens.filter((token) => filled.get(originOf(token, place)) === places.length),
  );
}

/** A quirk: the reference lights a sloppy phrase wherever its terms stand close enough, in any order. */
function sloppyPhrase(
  { places, slop }: PhraseQuery,
  candidates: readonly Occurrence[][],
  budget: Budget,
): Occurrence[] {
  const reach = slop + places[places.length - 1].position - places[0].position;
  const cursors = candidates.map(() => 0);
  const lit = new Set<Occurrence>();
  while (cursors.every((cursor, place) => cursor < candidates[place].length)) {
    budget.spend(4 * cursors.length);
    const window = cursors.map((cursor, place) => candidates[place][cursor]);
    const positions = window.map(({ position }) => position);
    const first = Math.min(...positions);
    if (Math.max(...positions) - first <= reach) for (const token of window) lit.add(token);
    cursors[positions.indexOf(first)]++;
  }
  return [...lit];
}

function stretchesOf(span: Span, among: (terms: readonly string[]) => Occurrence[], budget: Budget): Stretch[] {
  if (span.kind === 'term')
    return among([span.term]).map((token) => ({ from: token.position, to: token.position + 1, tokens: [token] }));
  if (span.kind === 'gap' || span.spans.length === 0) return [];
  if (span.kind === 'or') return span.spans.flatMap((inner) => stretchesOf(inner, among, budget));
  const [first, ...rest] = span.spans;
  return rest.reduce(
    (heads, part) => {
      if (part.kind === 'gap') return heads.map((head) => ({ ...head, to: head.to + part.width }));
      const tails = stretchesOf(part, among, budget);
      const byStart = new Map<number, Stretch[]>(tails.map(({ from }) => [from, []]));
      for (const tail of tails) byStart.get(tail.from)?.push(tail);
      let joined = 0;
      return heads.flatMap((head) =>
        (byStart.get(head.to) ?? []).map((tail) => {
          budget.holdTokens(++joined);
          budget.spend(10 * (head.tokens.length + tail.tokens.length));
          return { from: head.from, to: tail.to, tokens: [...head.tokens, ...tail.tokens] };
        }),
      );
    },
    stretchesOf(first, among, budget),
  );
}
