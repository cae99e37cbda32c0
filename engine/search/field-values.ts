// Values of every type as terms, whose order by code points is the order of the values.
import { invalid, quote } from '../errors.ts';
import type { Json } from '../json.ts';
import type { TokenStream } from '../pipeline/token.ts';
import type { Field } from '../settings/mappings/fields.ts';
import type { TermBound } from './query.ts';
import type { Schema } from './schema.ts';
import { addressBlock, addressTerm, showAddress } from './values/addresses.ts';
import { evaluateDate } from './values/date-math.ts';
import { floorDivide, formatDate, NANOS_PER_MILLI, parseDate } from './values/dates.ts';
import { indexedNumber, isNumeric, longOf, longTerm, numberOf, soughtNumber } from './values/numbers.ts';

const TEXT_TYPES = ['text', 'match_only_text', 'search_as_you_type'];
const KEYWORD_TYPES = ['keyword', 'wildcard', 'icu_collation_keyword'];
const SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

/** A field of kind `none` is kept in the source and not indexed. */
export function termKind({ type }: Field): 'text' | 'keyword' | 'value' | 'none' {
  if (TEXT_TYPES.includes(type)) return 'text';
  if (KEYWORD_TYPES.includes(type)) return 'keyword';
  return isNumeric(type) || isDate(type) || type === 'boolean' || type === 'ip' ? 'value' : 'none';
}

/** A lone surrogate becomes U+FFFD, as it does in Lucene's terms. */
export function wellFormed(text: string): string {
  return SURROGATE.test(text) ? text.replace(LONE_SURROGATES, '\ufffd') : text;
}

/** The term that a query's number, date, boolean or address stands for. */
export function fieldTerm(field: Field, value: Json): string {
  const text = scalarText(field, value);
  if (isNumeric(field.type)) return soughtNumber(field, text);
  if (isDate(field.type)) return dateTerm(field, evaluateDate(text, formatOf(field), false));
  return termKind(field) === 'value' ? indexedTerm(field, text, false) : wellFormed(text);
}

/** The term of a document's number, date, boolean or address. */
export function indexedTerm(field: Field, text: string, coerce: boolean): string {
  if (isNumeric(field.type)) return indexedNumber(field, text, coerce);
  if (field.type === 'ip') return addressTerm(text);
  if (field.type === 'boolean') {
    if (text === 'true' || text === 'false' || text === '') return text === 'true' ? 'T' : 'F';
    throw invalid(`${quote(text)} is not a boolean; use [true] or [false]`);
  }
  const nanos = parseDate(text, formatOf(field));
  if (nanos === undefined) throw invalid(`${quote(text)} is not a date in the format ${quote(formatOf(field))}`);
  return dateTerm(field, nanos);
}

/** One end of a range, or undefined for an open end. A date without a time and a block of addresses count whole. */
export function fieldBound(
  field: Field,
  value: Json | undefined,
  side: 'from' | 'to',
  inclusive: boolean,
  format?: string,
): TermBound | undefined {
  if (value === null || value === undefined) return undefined;
  const text = scalarText(field, value);
  const takesLast = (side === 'to') === inclusive;
  if (field.type === 'ip') return { term: addressBlock(text)[takesLast ? 1 : 0], inclusive };
  if (!isDate(field.type)) return { term: fieldTerm(field, value), inclusive };
  return { term: dateTerm(field, evaluateDate(text, format ?? formatOf(field), takesLast)), inclusive };
}

/** A term as a bucket's `key` and `key_as_string`. */
export function showTerm(field: Field, term: string): { key: Json; text?: string } {
  const { type } = field;
  if (type === 'boolean') return term === 'T' ? { key: 1, text: 'true' } : { key: 0, text: 'false' };
  if (type === 'ip') return { key: showAddress(term) };
  if (isNumeric(type)) return { key: Number(numberOf(field, term)) };
  if (!isDate(type)) return { key: term };
  const nanos = longOf(term) * (type === 'date' ? NANOS_PER_MILLI : 1n);
  return { key: Number(floorDivide(nanos, NANOS_PER_MILLI)), text: formatDate(nanos, formatOf(field)) };
}

/** A keyword's term: normalized, or its collation key. */
export async function keywordTerm(field: Field, text: string, schema: Schema): Promise<string> {
  if (isVerbatim(field)) return wellFormed(text);
  return onlyTerm(field, text, await schema.analyze(await schema.indexAnalyzer(field), text));
}

/** Whether a keyword field's values are their own terms. */
export function isVerbatim({ type, parameters }: Field): boolean {
  return type !== 'icu_collation_keyword' && parameters.normalizer === undefined;
}

export function onlyTerm({ path }: Field, text: string, { tokens }: TokenStream): string {
  if (tokens.length === 1) return wellFormed(tokens[0].term);
  throw invalid(`the normalizer of ${quote(path)} must give one token, but gives ${tokens.length} for ${quote(text)}`);
}

function isDate(type: string): boolean {
  return type === 'date' || type === 'date_nanos';
}

function formatOf({ type, parameters: { format } }: Field): string {
  return String(format ?? `strict_date_optional_time${type === 'date' ? '' : '_nanos'}||epoch_millis`);
}

function dateTerm({ type }: Field, nanos: bigint): string {
  const count = type === 'date' ? floorDivide(nanos, NANOS_PER_MILLI) : nanos;
  if (BigInt.asIntN(64, count) !== count || (type === 'date_nanos' && count < 0n)) {
    throw invalid(`the date is out of range for the type [${type}]`);
  }
  return longTerm(count);
}

function scalarText({ path }: Field, value: Json): string {
  if (typeof value === 'object') throw invalid(`a value of ${quote(path)} must be a string, a number or a boolean`);
  return String(value);
}
