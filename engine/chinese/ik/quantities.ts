import type { Span, SpanType } from './span.ts';

function joinedType(first: SpanType, second: SpanType): SpanType | undefined {
  if (second === 'COUNT') return first === 'ARABIC' || first === 'TYPE_CNUM' ? 'TYPE_CQUAN' : undefined;
  return first === 'ARABIC' && second === 'TYPE_CNUM' ? 'TYPE_CNUM' : undefined;
}

/** Joins digits, Chinese numerals and a count word that touch, in that order, as in 3万棵. */
export function joinQuantities(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  let last: Span | undefined;
  for (const span of spans) {
    const type = last?.end === span.start ? joinedType(last.type, span.type) : undefined;
    if (last && type) {
      last = { start: last.start, end: span.end, type };
      joined[joined.length - 1] = last;
    } else {
      last = span;
      joined.push(span);
    }
  }
  return joined;
}
