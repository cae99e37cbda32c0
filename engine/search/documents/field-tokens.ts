// The tokens that a document gives each field, with the positions and offsets that Lucene's indexer gives them.

import { Budget } from '../../budget.ts';
import { encodeUtf8 } from '../../encoding.ts';
import { AnalysisError, invalid, isOverLimit, quote } from '../../errors.ts';
import { isJsonObject, type JsonObject } from '../../json.ts';
import { together } from '../../packs/reader.ts';
import { runAnalyzer } from '../../pipeline/run.ts';
import type { Analyzer, Gaps, Run } from '../../pipeline/stage.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { PLAIN_GAPS } from '../../settings/analyzer-compiler.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { badMapping } from '../../settings/mappings/values.ts';
import { indexedTerm, isVerbatim, onlyTerm, termKind, wellFormed } from '../field-values.ts';
import type { Schema } from '../schema.ts';
import { isNumeric } from '../values/numbers.ts';
import { type Value, walkDocument } from './walk.ts';

/** Offsets count from the start of the field's first value. */
export interface FieldTokens {
  readonly field: Field;
  readonly tokens: readonly Token[];
  /** One for each token. */
  readonly positions: readonly number[];
}

interface TokenOptions {
  readonly choose?: typeof analyzerOf;
  readonly skipsTrailingGaps?: (field: Field) => boolean;
}

const MAX_TERM_BYTES = 32_766;
const MAX_POSITION = 2_147_483_519;

/** The values of each field that has any, with `null_value` and `ignore_above` applied. */
export function fieldValues(source: JsonObject, schema: Schema): Map<Field, Value[]> {
  const byField = new Map<Field, Value[]>();
  walkDocument(source, schema, {
    value(field, given) {
      const { null_value = null, ignore_above } = field.parameters;
      const value = given.json === null ? { json: null_value, text: String(null_value) } : given;
      if (value.json === null || termKind(field) === 'none') return;
      if (isJsonObject(value.json)) throw badValue(field, 'it cannot hold an object');
      if (typeof ignore_above === 'number' && value.text.length > ignore_above) return;
      const values = byField.get(field);
      // A count's `null_value` is the count itself, which the null marks.
      const kept = field.type === 'token_count' ? { ...value, json: given.json } : value;
      if (values) values.push(kept);
      else byField.set(field, [kept]);
    },
  });
  return byField;
}

export function analyzerOf(field: Field, schema: Schema): Analyzer | Promise<Analyzer> | undefined {
  if (field.type === 'token_count') return schema.searchAnalyzer(field, { named: String(field.parameters.analyzer) });
  const kind = termKind(field);
  const isAnalyzed = kind === 'text' ? isIndexed(field) : kind === 'keyword' && !isVerbatim(field);
  return isAnalyzed ? schema.indexAnalyzer(field) : undefined;
}

export function isIndexed({ parameters }: Field): boolean {
  return parameters.index !== false;
}

/** Analyzes all the values of a document in one run, so that one batch loads the chunks that they need. */
export async function tokensOf(
  values: ReadonlyMap<Field, readonly Value[]>,
  schema: Schema,
  { choose = analyzerOf, skipsTrailingGaps }: TokenOptions = {},
): Promise<FieldTokens[]> {
  const jobs: [Field, readonly Value[], Analyzer | undefined][] = [];
  for (const [field, own] of values) {
    const analyzer = choose(field, schema);
    jobs.push([field, own, analyzer instanceof Promise ? await analyzer : analyzer]);
  }
  return schema.packs.run(() => {
    const run = { budget: new Budget(), packs: schema.packs };
    let held = 0;
    return together(jobs, ([field, own, analyzer]) => {
      const streams = together(own, (value) => {
        const stream = streamOf(field, value, analyzer, run, schema);
        if (stream && skipsTrailingGaps?.(field)) stream.trailingGap = 0;
        held += stream?.tokens.length ?? 0;
        run.budget.holdTokens(held);
        return stream;
      });
      return joined(field, streams, termKind(field) === 'text' && analyzer ? analyzer.gaps : PLAIN_GAPS);
    }).filter((tokens) => tokens !== undefined);
  });
}

function streamOf(
  field: Field,
  value: Value,
  analyzer: Analyzer | undefined,
  run: Run,
  schema: Schema,
): TokenStream | undefined {
  const { text } = value;
  const stream = analyzer && runAnalyzer(analyzer, text, run);
  const kind = termKind(field);
  if (kind === 'text') return stream;
  let term: string | undefined;
  if (kind === 'keyword') term = stream ? onlyTerm(field, text, stream) : text;
  else if (stream && value.json !== null) term = indexedTerm(field, String(positionCount(field, stream)), false);
  else term = valueTerm(field, value, schema);
  return term === undefined ? undefined : createStream([createToken(term, 0, term.length)], term.length);
}

function positionCount({ parameters }: Field, { tokens, trailingGap }: TokenStream): number {
  if (parameters.enable_position_increments === false)
    return tokens.filter((token) => token.positionIncrement > 0).length;
  return tokens.reduce((count, token) => count + token.positionIncrement, trailingGap);
}

function valueTerm(field: Field, { json, text }: Value, { settings }: Schema): string | undefined {
  const flag = (name: string, fallback: boolean): boolean =>
    String(field.parameters[name] ?? settings.get(`index.mapping.${name}`) ?? fallback) === 'true';
  try {
    const coerce = flag('coerce', true);
    if (typeof json === 'string' && isNumeric(field.type)) {
      if (!coerce) throw invalid(`${quote(text)} is a string, and [coerce] is off`);
      if (text === '') {
        const { null_value = null } = field.parameters;
        return null_value === null ? undefined : indexedTerm(field, String(null_value), true);
      }
    }
    return indexedTerm(field, text, coerce);
  } catch (error) {
    if (!(error instanceof AnalysisError) || isOverLimit(error)) throw error;
    if (flag('ignore_malformed', false)) return undefined;
    throw badValue(field, error.message);
  }
}

function badValue({ path, type }: Field, reason: string): AnalysisError {
  return badMapping(`failed to parse field ${quote(path)} of type [${type}]: ${reason}`);
}

function joined(field: Field, streams: readonly (TokenStream | undefined)[], gaps: Gaps): FieldTokens | undefined {
  if (termKind(field) !== 'text' && streams.every((stream) => !stream)) return undefined;
  const refusal = (fault: string) => invalid(`in the field ${quote(field.path)}, ${fault}`);
  const tokens: Token[] = [];
  const positions: number[] = [];
  let position = -1;
  let offset = 0;
  let lastStart = 0;
  for (const stream of streams) {
    if (!stream) continue;
    for (const token of stream.tokens) {
      position += token.positionIncrement;
      token.start += offset;
      token.end += offset;
      token.term = wellFormed(token.term);
      const { term, start, end } = token;
      if (position < 0) throw refusal('the first position increment must be > 0 (got 0)');
      if (position > MAX_POSITION) throw refusal(`a position is above ${MAX_POSITION}; lower [position_increment_gap]`);
      if (start < lastStart || end < start) {
        throw refusal(
          `offsets must not go backwards: ${quote(term)} has startOffset=${start},endOffset=${end},lastStartOffset=${lastStart}`,
        );
      }
      if (term.length * 3 > MAX_TERM_BYTES && isImmense(field, term)) {
        throw refusal(
          `the immense term ${quote(term)} has more than ${MAX_TERM_BYTES} bytes; set [ignore_above], or truncate it`,
        );
      }
      lastStart = start;
      tokens.push(token);
      positions.push(position);
    }
    position += stream.trailingGap + gaps.position;
    offset += stream.finalOffset + gaps.offset;
  }
  return { field, tokens, positions };
}

function isImmense(field: Field, term: string): boolean {
  return (isIndexed(field) || field.parameters.doc_values !== false) && encodeUtf8(term).length > MAX_TERM_BYTES;
}
