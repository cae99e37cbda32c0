import { AnalysisError, invalid, quote } from '../../errors.ts';
import { type Field, METADATA_FIELDS } from '../../settings/mappings/fields.ts';
import { matchesWildcard } from '../../text/wildcard.ts';
import { termKind } from '../field-values.ts';
import type { Schema } from '../schema.ts';
import { checkBoost } from './clause.ts';
import { checkClauseCount } from './limits.ts';

export interface BoostedField {
  readonly field: Field;
  readonly boost: number;
}

export const ID_FIELD: Field = {
  path: '_id',
  sourcePath: '_id',
  type: '_id',
  parameters: {},
  analysis: { kind: 'none' },
};

export function unsearchable(reason: string): AnalysisError {
  return new AnalysisError('query_shard_exception', `failed to create query: ${reason}`);
}

/** The field that a query names, or nothing if it is unmapped. */
export function fieldNamed(path: string, schema: Schema): Field | undefined {
  if (path === '_id') return ID_FIELD;
  if (METADATA_FIELDS.includes(path))
    throw unsearchable(`of the metadata fields only [_id] can be searched, not ${quote(path)}`);
  return schema.fields.get(path);
}

function whyUnsearchable(field: Field): string | undefined {
  if (field === ID_FIELD) return undefined;
  const kind = termKind(field);
  if (kind === 'none') return `the type ${quote(field.type)} is not supported in queries`;
  const { index, doc_values } = field.parameters;
  return index === false && (kind === 'text' || doc_values === false) ? 'it is not indexed' : undefined;
}

export function checkSearchable(field: Field): void {
  const reason = whyUnsearchable(field);
  if (reason) throw unsearchable(`Cannot search on field ${quote(field.path)} since ${reason}`);
}

/** What a query searches when it names no field. */
export function defaultFields({ settings }: Schema): readonly string[] {
  return [settings.get('index.query.default_field') ?? settings.get('query.default_field') ?? '*'].flat();
}

/** The mapped fields of a list such as `["title^2", "body.*"]`. A field that is found twice multiplies its boosts. */
export function resolveFields(patterns: readonly string[], schema: Schema): BoostedField[] {
  checkClauseCount(patterns.length);
  const boosts = new Map<Field, number>();
  for (const [pattern, boost] of new Map(patterns.map(splitBoost))) {
    for (const field of fieldsMatching(pattern, schema))
      boosts.set(field, Math.fround(boost * (boosts.get(field) ?? 1)));
  }
  checkClauseCount(boosts.size);
  return Array.from(boosts, ([field, boost]) => ({ field, boost }));
}

function splitBoost(entry: string): [pattern: string, boost: number] {
  const caret = entry.indexOf('^');
  if (caret < 0) return [entry, 1];
  const boost = Math.fround(Number(entry.slice(caret + 1).trim() || Number.NaN));
  if (!Number.isFinite(boost))
    throw invalid(`the boost of the field ${quote(entry)} must be a number, as in [title^2]`);
  return [entry.slice(0, caret), checkBoost(boost)];
}

function fieldsMatching(pattern: string, schema: Schema): Iterable<Field> {
  if (!pattern.includes('*')) {
    const field = fieldNamed(pattern, schema);
    return field ? [field] : [];
  }
  const found = new Set<Field>();
  for (const [path, field] of schema.fields) {
    const isInternal = path.endsWith('._index_prefix') || path.endsWith('._index_phrase');
    if (!isInternal && matchesWildcard(pattern, path) && !whyUnsearchable(field)) found.add(field);
  }
  return found;
}
