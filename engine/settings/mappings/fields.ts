import type { Part } from '../../component/define.ts';
import { didYouMean, quote } from '../../errors.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { fieldTypes } from './field-types.ts';
import { SCRIPTED_SECTIONS } from './object-parameters.ts';
import { badMapping } from './values.ts';

export interface TextAnalysis {
  readonly kind: 'text';
  /** Left out for the index's default analyzer. */
  readonly analyzer?: string;
  /** Replaces the analyzer's own gap between values. */
  readonly positionGap?: number;
  /** Parts of the catalogue that follow the analyzer's own filters. */
  readonly extraFilters?: Part[];
}

/** What `_analyze` does with a field. It refuses one of kind `none`. */
export type FieldAnalysis =
  TextAnalysis | { readonly kind: 'keyword'; readonly normalizer?: string } | { readonly kind: 'none' };

export interface Field {
  readonly path: string;
  /** Where a document holds its values: at `path`, or for a multi-field or subfield at its parent's. */
  readonly sourcePath: string;
  readonly type: string;
  /** Its mapping. A subfield that the type itself adds has its parent's. */
  readonly parameters: JsonObject;
  readonly analysis: FieldAnalysis;
}

export const METADATA_FIELDS = [
  '_id',
  '_index',
  '_source',
  '_routing',
  '_field_names',
  '_ignored',
  '_seq_no',
  '_version',
  '_doc_count',
];

const NONE: FieldAnalysis = { kind: 'none' };
const MAX_PREFIX_LENGTH = 20;

/** The fields of mappings in their normal form, by dotted path. The path of an alias leads to its target. */
export function fieldsOf(mappings: JsonObject): Map<string, Field> {
  const fields = new Map<string, Field>();
  const aliases: Field[] = [];
  for (const field of mappedFields(mappings)) {
    for (const entry of [field, ...subfieldsOf(field)]) {
      if (fields.has(entry.path)) throw badMapping(`field ${quote(entry.path)} is defined more than once`);
      fields.set(entry.path, entry);
    }
    if (field.type === 'alias') aliases.push(field);
  }
  const targets = aliases.map((alias) => [alias.path, targetOf(alias, fields)] as const);
  for (const [path, target] of targets) fields.set(path, target);
  for (const [path, parameters] of SCRIPTED_SECTIONS.flatMap((section) => membersOf(mappings[section]))) {
    if (!fields.has(path))
      fields.set(path, { path, sourcePath: path, type: String(parameters.type), parameters, analysis: NONE });
  }
  return fields;
}

/** What `_analyze` does with any `field`, also a metadata field, a key of a flattened field, or an unmapped one. */
export function analysisOfField(fields: ReadonlyMap<string, Field>, path: string): FieldAnalysis {
  const field = fields.get(path);
  if (field) return field.analysis;
  if (METADATA_FIELDS.includes(path)) return path === '_routing' ? { kind: 'keyword' } : NONE;
  for (const [name, { type, analysis }] of fields) {
    if ((type === 'flattened' || type === 'flat_object') && path.startsWith(`${name}.`)) return analysis;
  }
  return { kind: 'text' };
}

/** Refuses a field that names an analyzer or normalizer that is not known. The analyzer `default` always is. */
export function checkAnalyzerNames(
  mappings: JsonObject,
  known: { readonly analyzers: ReadonlySet<string>; readonly normalizers: ReadonlySet<string> },
): void {
  for (const { path, parameters } of mappedFields(mappings)) {
    for (const key of ['analyzer', 'search_analyzer', 'search_quote_analyzer', 'normalizer']) {
      const name = parameters[key];
      const names = key === 'normalizer' ? known.normalizers : known.analyzers;
      if (typeof name !== 'string' || name === 'default' || names.has(name)) continue;
      const mend = didYouMean(name, names) || '; define it under [settings.analysis]';
      throw badMapping(`field ${quote(path)} has the unknown ${key} ${quote(name)}${mend}`);
    }
  }
}

function membersOf(section: Json | undefined): [string, JsonObject][] {
  if (!isJsonObject(section)) return [];
  return Object.entries(section).filter((entry): entry is [string, JsonObject] => isJsonObject(entry[1]));
}

function* mappedFields(parent: JsonObject, prefix = '', source?: string): Generator<Field> {
  for (const [name, parameters] of membersOf(source === undefined ? parent.properties : parent.fields)) {
    const path = prefix + name;
    const type = String(parameters.type);
    const sourcePath = fieldTypes().has(type) ? (source ?? path) : undefined;
    if (sourcePath !== undefined) yield { path, sourcePath, type, parameters, analysis: analysisOf(type, parameters) };
    yield* mappedFields(parameters, `${path}.`, sourcePath);
  }
}

function analysisOf(type: string, mapping: JsonObject): FieldAnalysis {
  const { analysis: kind, parameters } = fieldTypes().get(type) ?? {};
  const { analyzer = parameters?.get('analyzer')?.default, normalizer, position_increment_gap } = mapping;
  if (kind === 'keyword') return typeof normalizer === 'string' ? { kind, normalizer } : { kind };
  if (kind !== 'text') return NONE;
  return {
    kind,
    ...(typeof analyzer === 'string' && analyzer !== 'default' && { analyzer }),
    ...(typeof position_increment_gap === 'number' && { positionGap: position_increment_gap }),
  };
}

/** The fields that `search_as_you_type`, `index_prefixes` and `index_phrases` add. */
function subfieldsOf(field: Field): Field[] {
  const { analysis, parameters } = field;
  if (analysis.kind !== 'text') return [];
  const subfields: Field[] = [];
  const add = (name: string, ...extraFilters: Part[]) =>
    subfields.push({ ...field, path: `${field.path}.${name}`, analysis: { ...analysis, extraFilters } });
  const { max_shingle_size, index_prefixes, index_phrases } = parameters;
  if (typeof max_shingle_size === 'number') {
    const shingles = (size: number) => ({ type: 'fixed_shingle', shingle_size: size, filler_token: '' });
    for (let size = 2; size <= max_shingle_size; size++) add(`_${size}gram`, shingles(size));
    add(
      '_index_prefix',
      { ...shingles(max_shingle_size), pad_end: true },
      { type: 'edge_ngram', min_gram: 1, max_gram: MAX_PREFIX_LENGTH, preserve_original: true },
    );
  } else if (isJsonObject(index_prefixes)) {
    add('_index_prefix', {
      type: 'edge_ngram',
      min_gram: index_prefixes.min_chars,
      max_gram: index_prefixes.max_chars,
    });
  }
  if (index_phrases === true) add('_index_phrase', { type: 'fixed_shingle', shingle_size: 2 });
  return subfields;
}

function targetOf(alias: Field, fields: ReadonlyMap<string, Field>): Field {
  const path = String(alias.parameters.path);
  const target = fields.get(path);
  if (target && target.type !== 'alias') return target;
  const fault = target ? 'is an alias; name the field itself' : `is not a field${didYouMean(path, fields.keys())}`;
  throw badMapping(`the alias ${quote(alias.path)} points to ${quote(path)}, which ${fault}`);
}
