import { AnalysisError, didYouMean, invalid, overLimit, quote } from '../../errors.ts';
import type { Json } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import type { Hit, SortKey } from '../execution.ts';
import { fieldTerm, showTerm, termKind } from '../field-values.ts';
import { malformed, readChoice, readList, readObject, readText } from '../request-values.ts';
import type { Schema } from '../schema.ts';
import { compareTerms } from '../term-order.ts';
import { valueField } from './value-fields.ts';

export interface SortClause {
  readonly name: string;
  readonly descending: boolean;
  readonly mode: 'min' | 'max';
  readonly missing: Json;
  readonly unmappedType?: string;
}

const MAX_SORT_CLAUSES = 64;

/** The body's clauses and then the URL's. The order by score alone, which is the default, gives none. */
export function readSort(value: Json | undefined, parameter = ''): SortClause[] {
  const fromUrl = parameter
    .split(',')
    .filter(Boolean)
    .map((item): Json => {
      const colon = item.lastIndexOf(':');
      return colon < 0 ? item : { [item.slice(0, colon)]: item.slice(colon + 1) };
    });
  const clauses = [...readList(value), ...fromUrl].flatMap((item) =>
    typeof item === 'string'
      ? [readClause(item, {})]
      : Object.entries(readObject(item, 'sort')).map(([name, options]) => readClause(name, options)),
  );
  if (clauses.length > MAX_SORT_CLAUSES) throw overLimit(`[sort] may have at most ${MAX_SORT_CLAUSES} keys`);
  return clauses.length === 1 && clauses[0].name === '_score' && clauses[0].descending ? [] : clauses;
}

function readClause(name: string, value: Json | undefined): SortClause {
  if (name === '_script' || name === '_geo_distance') throw malformed(`[sort] does not support ${quote(name)}`);
  const known = name === '_score' ? ['order'] : ['order', 'mode', 'missing', 'unmapped_type'];
  const options = readObject(typeof value === 'string' ? { order: value } : value, `sort.${name}`, known);
  const { order = name === '_score' ? 'desc' : 'asc', mode, missing, unmapped_type } = options;
  const descending = readChoice(order, 'order', ['asc', 'desc']) === 'desc';
  return {
    name,
    descending,
    mode: readChoice(mode ?? (descending ? 'max' : 'min'), 'mode', ['min', 'max']),
    missing: missing ?? '_last',
    unmappedType: unmapped_type === undefined ? undefined : readText(unmapped_type, 'unmapped_type'),
  };
}

export function sortKeys(clauses: readonly SortClause[], schema: Schema): SortKey[] {
  if (clauses.length === 0) return [{ by: 'score', descending: true }];
  return clauses.map(({ name, descending, mode, missing, unmappedType }): SortKey => {
    if (name === '_score' || name === '_doc') return { by: name === '_doc' ? 'document' : 'score', descending };
    const field = valueField(name, schema);
    if (!field && unmappedType === undefined) {
      const mend = didYouMean(name, schema.fields.keys()) || '; map it, or give [unmapped_type]';
      throw new AnalysisError(
        'query_shard_exception',
        `No mapping found for ${quote(name)} in order to sort on${mend}`,
      );
    }
    const key = { by: 'field', field: field?.path ?? name, descending, mode } as const;
    if (missing === '_first' || missing === '_last')
      return { ...key, missing: missing === '_first' ? 'first' : 'last' };
    if (typeof missing === 'object') throw malformed('[missing] must be _first, _last or a value');
    const typed = field ?? standIn(name, unmappedType);
    return { ...key, missing: { term: termKind(typed) === 'value' ? fieldTerm(typed, missing) : String(missing) } };
  });
}

function standIn(path: string, type = 'keyword'): Field {
  return { path, sourcePath: path, type, parameters: {}, analysis: { kind: type === 'keyword' ? type : 'none' } };
}

function fieldOf({ name, unmappedType }: SortClause, schema: Schema): Field {
  return schema.fields.get(name) ?? standIn(name, unmappedType);
}

/** Terms of different kinds have no common order. */
export function checkSortTypes(clauses: readonly SortClause[], schemas: readonly Schema[]): void {
  for (const clause of clauses) {
    const fields = schemas.map((schema) => fieldOf(clause, schema));
    if (new Set(fields.map((field) => termKind(field) === 'value')).size > 1) {
      throw invalid(`cannot sort on ${quote(clause.name)}: its types differ between the indices; search them apart`);
    }
  }
}

/** Orders hits of different indices. */
export function compareHits(keys: readonly SortKey[], first: Hit, second: Hit): number {
  for (const [place, key] of keys.entries()) {
    const [a, b] = [first.sortValues[place], second.sortValues[place]];
    if (a === b) continue;
    if (a === null || b === null) return (a === null) === (key.by === 'field' && key.missing === 'first') ? -1 : 1;
    const order = typeof a === 'string' && typeof b === 'string' ? compareTerms(a, b) : Number(a) - Number(b);
    return key.descending ? -order : order;
  }
  return 0;
}

export function showSortValues(clauses: readonly SortClause[], hit: Hit, schema: Schema): Json[] {
  return clauses.map((clause, place) => {
    const value = hit.sortValues[place];
    if (typeof value === 'number') return clause.name === '_doc' ? value - 1 : showFloat(value);
    const field = fieldOf(clause, schema);
    if (value !== null) {
      const { key } = showTerm(field, value);
      return field.type === 'float' || field.type === 'half_float' ? showFloat(Number(key)) : key;
    }
    if (termKind(field) !== 'value' || field.type === 'ip') return null;
    return extremeOf(field.type, clause.descending === (clause.missing === '_first'));
  });
}

/** A missing number shows as the end of its type's range. */
function extremeOf(type: string, highest: boolean): Json {
  if (type === 'double' || type.endsWith('float')) return highest ? 'Infinity' : '-Infinity';
  const bits = ['integer', 'short', 'byte', 'boolean'].includes(type) ? 31 : 63;
  return highest ? 2 ** bits - 1 : -(2 ** bits);
}

/** The shortest decimal that stands for a 32-bit float, as Java prints it. */
export function showFloat(value: number): number {
  const float = Math.fround(value);
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return Number(float.toPrecision(9));
}
