import { AnalysisError, didYouMean, quote } from '../../errors.ts';
import { isJsonObject, type JsonObject, ownValue } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { flag, text, texts } from '../../settings/mappings/values.ts';
import { matchesWildcard } from '../../text/wildcard.ts';
import { termKind } from '../field-values.ts';
import type { FieldStatistics, IndexReader } from '../inverted.ts';
import type { Schema } from '../schema.ts';
import { compareTerms } from '../term-order.ts';
import { analyzerOf, type FieldTokens, fieldValues, isIndexed, tokensOf } from './field-tokens.ts';

/** By field, the terms whose counts are wanted. */
export type WantedStatistics = ReadonlyMap<string, readonly string[]>;

/** By field, its own counts and those of the wanted terms. */
export type TermStatistics = ReadonlyMap<
  string,
  FieldStatistics & { readonly terms: ReadonlyMap<string, { readonly documents: number; readonly total: number }> }
>;

export type StatisticsSource = (wanted: WantedStatistics) => TermStatistics | Promise<TermStatistics>;

const KEYS = [
  'fields',
  'doc',
  'per_field_analyzer',
  'positions',
  'offsets',
  'payloads',
  'term_statistics',
  'field_statistics',
];

export function readStatistics(wanted: WantedStatistics, reader: IndexReader): TermStatistics {
  const countsOf = (field: string, term: string) => {
    const { documents, frequencies } = reader.postings(field, term);
    return { documents: documents.length, total: Array.from(frequencies).reduce((sum, count) => sum + count, 0) };
  };
  return new Map(
    [...wanted].map(([field, terms]) => [
      field,
      { ...reader.statistics(field), terms: new Map(terms.map((term) => [term, countsOf(field, term)])) },
    ]),
  );
}

/** The `term_vectors` of a `_termvectors` answer. Without `statistics` it has only the document's own counts. */
export async function termVectors(
  source: JsonObject,
  request: JsonObject,
  schema: Schema,
  statistics?: StatisticsSource,
): Promise<JsonObject> {
  const unknown = Object.keys(request).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw new AnalysisError(
      'parse_exception',
      `term vectors do not support ${quote(unknown)}${didYouMean(unknown, KEYS)}`,
    );
  }
  const isOn = (name: string, fallback = true) => flag(request[name] ?? fallback, `[${name}]`) === true;
  const { per_field_analyzer: overrides } = request;
  const overrideOf = ({ path }: Field) => (isJsonObject(overrides) ? ownValue(overrides, path) : undefined);
  const values = new Map([...fieldValues(source, schema)].filter(([field]) => isChosen(field, request)));
  const storedForm = (field: Field) =>
    request.doc === undefined && overrideOf(field) === undefined ? field.parameters.term_vector : undefined;
  const choose = (field: Field) => {
    const named = overrideOf(field);
    return named === undefined
      ? analyzerOf(field, schema)
      : schema.searchAnalyzer(field, { named: text(named, 'a name in [per_field_analyzer]') });
  };
  // A quirk: a vector that is made on the spot loses the positions of stop words at the end of a value.
  const analyzed = await tokensOf(values, schema, { choose, skipsTrailingGaps: (field) => !storedForm(field) });
  const vectors = analyzed
    .filter(({ tokens }) => tokens.length > 0)
    .sort((a, b) => compareTerms(a.field.path, b.field.path))
    .map((tokens) => ({ ...tokens, places: placesByTerm(tokens) }));
  const ofTerms = isOn('term_statistics', false);
  const counts = await statistics?.(
    new Map(vectors.map(({ field, places }) => [field.path, ofTerms ? [...places.keys()] : []])),
  );

  const entries = vectors.map(({ field, tokens, positions, places }) => {
    // A stored vector has what the mapping asks for. One made on the spot has positions and offsets.
    const stored = storedForm(field);
    const [hasPositions, hasOffsets, hasPayloads] = ['positions', 'offsets', 'payloads'].map(
      (detail) => isOn(detail) && String(stored ?? 'positions_offsets').includes(detail),
    );
    const showToken = (place: number): JsonObject => {
      const { start, end, payload } = tokens[place];
      return {
        ...(hasPositions && { position: positions[place] }),
        ...(hasOffsets && { start_offset: start, end_offset: end }),
        ...(hasPayloads && payload?.length && { payload: base64(payload) }),
      };
    };
    const ofField = counts?.get(field.path);
    const terms = [...places].map(([term, own]) => {
      const ofTerm = ofField?.terms.get(term);
      return [
        term,
        {
          ...(ofTerm?.documents && { doc_freq: ofTerm.documents, ttf: ofTerm.total }),
          term_freq: own.reduce((sum, place) => sum + tokens[place].termFrequency, 0),
          ...((hasPositions || hasOffsets || hasPayloads) && { tokens: own.map(showToken) }),
        },
      ];
    });
    const field_statistics = ofField && {
      sum_doc_freq: ofField.totalDocumentFrequency,
      doc_count: ofField.documentCount,
      sum_ttf: ofField.totalTermFrequency,
    };
    return [
      field.path,
      { ...(isOn('field_statistics') && ofField && { field_statistics }), terms: Object.fromEntries(terms) },
    ];
  });
  return Object.fromEntries(entries);
}

/** Without `fields`, a stored document shows only the fields that keep term vectors. */
function isChosen(field: Field, { fields, doc }: JsonObject): boolean {
  if (termKind(field) === 'value' || field.type === 'icu_collation_keyword' || !isIndexed(field)) return false;
  if (fields === undefined) return doc !== undefined || field.parameters.term_vector !== undefined;
  const patterns = typeof fields === 'string' ? fields.split(',') : texts(fields ?? [], 'a name in [fields]');
  return patterns.some((pattern) => matchesWildcard(pattern, field.path));
}

function placesByTerm({ tokens }: FieldTokens): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [place, { term }] of tokens.entries()) {
    if (!places.get(term)?.push(place)) places.set(term, [place]);
  }
  return new Map([...places].sort(([a], [b]) => compareTerms(a, b)));
}

function base64(bytes: Uint8Array): string {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  let text = '';
  for (let i = 0; i < bytes.length; i += 3) {
    const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let digit = 0; digit < 4; digit++)
      text += i + digit > bytes.length ? '=' : alphabet[(group >> (18 - 6 * digit)) & 63];
  }
  return text;
}
