import type { Budget } from '../../budget.ts';
import type { Span } from '../query.ts';
import type { FieldTerms } from './field-terms.ts';

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A part of a sequence: where it stands, or the width of a gap, which fits anywhere. */
type Part = readonly Stretch[] | number;

export function termsOfSpan(span: Span): string[] {
  if (span.kind === 'gap') return [];
  return span.kind === 'term' ? [span.term] : span.spans.flatMap(termsOfSpan);
}

/** The documents that have the terms for a match, wherever they stand. */
export function spanCandidates(span: Span, terms: FieldTerms): ArrayLike<number> {
  if (span.kind === 'term') return terms.documents(span.term);
  if (span.kind === 'gap') return [];
  const parts = span.spans.filter((part) => part.kind !== 'gap');
  return terms.inLists(parts, (part) => spanCandidates(part, terms), span.kind === 'or' ? 1 : parts.length);
}

/** Like Lucene, this tries only the next stretch of each part and never goes back, so it can miss a longer choice. */
function sequences(parts: readonly Part[], budget: Budget): Stretch[] {
  let lead = 0;
  let firsts: readonly Stretch[] | undefined;
  const rest: Part[] = [];
  for (const part of parts) {
    if (firsts !== undefined) rest.push(part);
    else if (typeof part === 'number') lead += part;
    else firsts = part;
  }
  if (firsts === undefined) return [];
  const found: Stretch[] = [];
  const cursors = rest.map(() => 0);
  budget.spend(firsts.length * rest.length);
  for (const first of firsts) {
    if (first.start < lead) continue;
    let { end } = first;
    let adjacent = true;
    for (let part = 0; part < rest.length; part++) {
      const stretches = rest[part];
      if (typeof stretches === 'number') {
        end += stretches;
        continue;
      }
      while (cursors[part] < stretches.length && stretches[cursors[part]].start < end) cursors[part]++;
      if (cursors[part] === stretches.length) return found;
      const next = stretches[cursors[part]];
      adjacent &&= next.start === end;
      end = next.end;
    }
    if (adjacent) found.push({ start: first.start - lead, end });
  }
  return found;
}

/** Where a span stands in a document, in order. */
export function stretchesOf(span: Span, document: number, terms: FieldTerms, budget: Budget): Stretch[] {
  const found: Stretch[] = [];
  if (span.kind === 'term') {
    const positions = terms.positions([span.term], document);
    for (let index = 0; index < positions.length; index++)
      found.push({ start: positions[index], end: positions[index] + 1 });
    budget.spend(5 + 3 * found.length);
    return found;
  }
  if (span.kind === 'gap') return found;
  const locate = (part: Span): Stretch[] => stretchesOf(part, document, terms, budget);
  budget.spend(30 + span.spans.length);
  if (span.kind === 'near')
    return sequences(
      span.spans.map((part) => (part.kind === 'gap' ? part.width : locate(part))),
      budget,
    );
  for (const part of span.spans) for (const stretch of locate(part)) found.push(stretch);
  budget.spend(10 * found.length);
  return found.sort((a, b) => a.start - b.start || a.end - b.end);
}
