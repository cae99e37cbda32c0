// Highlights a hit by analyzing its source again.
import type { Budget } from '../../budget.ts';
import type { JsonObject } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { trimControls } from '../../text/strings.ts';
import { matchesWildcard } from '../../text/wildcard.ts';
import { valuesOf } from '../documents/index.ts';
import { wellFormed } from '../field-values.ts';
import type { Query } from '../query.ts';
import type { Schema } from '../schema.ts';
import { fieldQueries, marksOf, type Occurrence } from './marks.ts';
import type { HighlightRequest } from './options.ts';
import { type Cutter, openingLength, type Passage, rankPassages, sentenceCutter } from './passages.ts';

/** Gives a hit's fragments by field, or nothing when no field has any. */
export type Highlighter = (source: JsonObject) => Promise<JsonObject | undefined>;

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '/': '&#x2F;',
  '<': '&lt;',
  '>': '&gt;',
};

export function createHighlighter(requests: readonly HighlightRequest[], query: Query, schema: Schema): Highlighter {
  const clauses = fieldQueries(query);
  const chosen = new Map<string, { field: Field; request: HighlightRequest }>();
  for (const request of requests) {
    for (const [name, field] of schema.fields) {
      if (field.analysis.kind !== 'none' && matchesWildcard(request.pattern, name))
        chosen.set(name, { field, request });
    }
  }
  const plans = [...chosen].flatMap(([name, { field, request }]) => {
    const queries = clauses.filter((clause) => !request.requiresFieldMatch || clause.field === field.path);
    return queries.length > 0 || request.noMatchSize > 0 ? [{ name, field, request, queries }] : [];
  });
  return async (source) => {
    const entries: [string, string[]][] = [];
    for (const { name, field, request, queries } of plans) {
      const limit = Number(field.parameters.ignore_above ?? Number.POSITIVE_INFINITY);
      const values = valuesOf(source, field, schema).filter(({ length }) => length <= limit);
      const marks = marksOf(queries, await occurrencesOf(values, field, schema), schema.budget);
      const whole = request.fragmentCount === 0 || field.analysis.kind === 'keyword';
      const fragments = fragmentsOf(values, marks, request, whole, schema.budget);
      if (fragments.length > 0) entries.push([name, fragments]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
}

/** Offsets count through the values with one character between them. */
async function occurrencesOf(values: readonly string[], field: Field, schema: Schema): Promise<Occurrence[]> {
  const analyzer = await schema.indexAnalyzer(field);
  const occurrences: Occurrence[] = [];
  let position = -1;
  let base = 0;
  for (const value of values) {
    const { tokens, trailingGap } = await schema.analyze(analyzer, value);
    for (const { term, start, end, positionIncrement } of tokens) {
      position += positionIncrement;
      occurrences.push({
        term: wellFormed(term),
        position,
        start: base + start,
        end: base + Math.min(end, value.length),
      });
    }
    schema.budget.holdTokens(occurrences.length);
    position += trailingGap + analyzer.gaps.position;
    base += value.length + 1;
  }
  return occurrences;
}

function fragmentsOf(
  values: readonly string[],
  marks: readonly Occurrence[],
  request: HighlightRequest,
  whole: boolean,
  budget: Budget,
): string[] {
  const text = values.join('\0');
  const passages = passagesOf(values, marks, (value) =>
    whole ? () => ({ start: 0, end: value.length }) : sentenceCutter(value, request.fragmentSize, budget),
  );
  const best = rankPassages(passages, text.length).slice(0, request.fragmentCount || undefined);
  if (!request.byScore) best.sort((a, b) => a.start - b.start);
  const first = values.findIndex((value) => value !== '');
  if (best.length === 0 && request.noMatchSize > 0 && first >= 0) {
    best.push({ start: first, end: first + openingLength(values[first], request.noMatchSize), marks: [] });
  }
  return best.map((passage) => format(text, passage, request, budget));
}

function passagesOf(
  values: readonly string[],
  marks: readonly Occurrence[],
  cutterFor: (value: string) => Cutter,
): Passage[] {
  const passages: Passage[] = [];
  let base = 0;
  let next = 0;
  for (const value of values) {
    const cut = cutterFor(value);
    while (next < marks.length && marks[next].start < base + value.length) {
      const { start, end } = cut(marks[next].start - base);
      const passage: Passage = { start: base + start, end: base + end, marks: [marks[next++]] };
      while (next < marks.length && marks[next].start < passage.end) passage.marks.push(marks[next++]);
      passages.push(passage);
    }
    base += value.length + 1;
  }
  return passages;
}

/** Marks that overlap share one pair of tags. */
function format(text: string, { start, end, marks }: Passage, request: HighlightRequest, budget: Budget): string {
  const { preTag, postTag, escapesHtml } = request;
  budget.makeText(marks.length * (preTag.length + postTag.length));
  let written = start;
  const upTo = (offset: number): string => {
    const piece = text.slice(written, Math.min(offset, end));
    written += piece.length;
    return escapesHtml ? piece.replace(/["&'/<>]/g, (character) => HTML_ESCAPES[character]) : piece;
  };
  let fragment = '';
  for (let next = 0; next < marks.length; ) {
    fragment += upTo(marks[next].start) + preTag;
    let markEnd = marks[next++].end;
    // A quirk: the last of the overlapping marks sets the end, even if an earlier one reaches further.
    while (next < marks.length && marks[next].start < markEnd) markEnd = marks[next++].end;
    fragment += upTo(markEnd) + postTag;
  }
  return trimControls(fragment + upTo(end));
}
