// The query that a field's tokens make: words, stacks of synonyms, phrases, and choices among a graph's paths.
import { bool, type PhraseQuery, type Query, type Span } from '../query.ts';
import { checkClauseCount, QuerySize } from './limits.ts';
import { type Edge, isStack, pathsOf, type Step, sectionsOf } from './token-graph.ts';

export type Operator = 'or' | 'and';
type Places = PhraseQuery['places'];

/** How one field makes the leaves of a query. */
export interface Leaves {
  readonly field: string;
  term(term: string): Query;
  phrase(places: Places, slop: number): Query;
}

function placesOf(steps: readonly Step[]): Places {
  const places: { position: number; terms: string[] }[] = [];
  let position = -1;
  for (const { term, positionIncrement } of steps) {
    position += positionIncrement;
    if (positionIncrement > 0 || places.length === 0) places.push({ position, terms: [] });
    places[places.length - 1].terms.push(term);
  }
  return places;
}

function stackQuery(terms: readonly string[], leaves: Leaves): Query {
  checkClauseCount(terms.length);
  return terms.length === 1
    ? leaves.term(terms[0])
    : { kind: 'synonym', field: leaves.field, terms: [...terms].sort() };
}

function joined(queries: readonly Query[], operator: Operator): Query {
  checkClauseCount(queries.length);
  return bool(operator === 'and' ? { must: queries } : { should: queries });
}

export function wordsQuery(steps: readonly Step[], operator: Operator, leaves: Leaves): Query {
  const places = placesOf(steps);
  const stacks = places.map(({ terms }) => stackQuery(terms, leaves));
  // A quirk: a lone stack after a gap is wrapped, so `minimum_should_match` applies to it.
  return steps.length === 1 || places[places.length - 1].position === 0 ? stacks[0] : joined(stacks, operator);
}

export function phraseQuery(steps: readonly Step[], slop: number, leaves: Leaves): Query {
  const places = placesOf(steps);
  if (steps.length === 1 || places[places.length - 1].position <= 0) return stackQuery(places[0].terms, leaves);
  return leaves.phrase(places, slop);
}

export function graphWordsQuery(
  edges: readonly Edge[],
  operator: Operator,
  pathsArePhrases: boolean,
  leaves: Leaves,
): Query {
  const size = new QuerySize();
  const sections = sectionsOf(edges).map((section) => {
    const query = isStack(section)
      ? stackQuery(
          section.map(({ term }) => term),
          leaves,
        )
      : bool({
          should: pathsOf(section).map((path) =>
            pathsArePhrases ? phraseQuery(path, 0, leaves) : wordsQuery(path, 'and', leaves),
          ),
        });
    size.add(query);
    return query;
  });
  return joined(sections, operator);
}

export function graphPhraseQuery(edges: readonly Edge[], slop: number, leaves: Leaves): Query {
  if (slop > 0) return bool({ should: pathsOf(edges).map((path) => phraseQuery(path, slop, leaves)) });
  if (edges.length === 0) return { kind: 'none' };
  const sections = sectionsOf(edges).map((section) =>
    group(
      'or',
      isStack(section) ? section.map(({ term }) => ({ kind: 'term', term })) : pathsOf(section).map(pathSpan),
    ),
  );
  return { kind: 'span', field: leaves.field, span: group('near', sections) };
}

function group(kind: 'or' | 'near', spans: readonly Span[]): Span {
  checkClauseCount(spans.length);
  return spans.length === 1 ? spans[0] : { kind, spans };
}

/** A quirk: a gap comes one word too early, unless it is before the first. */
function pathSpan(path: readonly Step[]): Span {
  const spans: Span[] = [];
  for (const [index, { term, positionIncrement }] of path.entries()) {
    if (positionIncrement > 1) spans.splice(index === 0 ? 0 : -1, 0, { kind: 'gap', width: positionIncrement - 1 });
    spans.push({ kind: 'term', term });
  }
  return group('near', spans);
}
