import { quote } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';
import { isRootKey } from '../settings/mappings/object-parameters.ts';
import { entriesOf, isEmpty, isSame } from '../settings/mappings/values.ts';
import { type IsDefined, NOTHING_DEFINED } from './components.ts';
import { type FieldScope, mapMembers, modernizeField } from './fields.ts';
import { modernizeBoolean, snakeCase } from './spelling.ts';
import { ignored, noting, renamed, type Warn } from './warn.ts';

const REMOVED_KEYS = [
  '_all',
  '_analyzer',
  '_boost',
  '_id',
  '_index',
  '_parent',
  '_timestamp',
  '_ttl',
  '_type',
  '_uid',
  '_version',
  'include_in_all',
  'transform',
];
/** In 1.x a type could set these for all its string fields. */
const TYPE_ANALYZERS = ['analyzer', 'index_analyzer', 'search_analyzer', 'search_quote_analyzer'];
const METADATA_FIELDS = ['_source', '_routing', '_size', '_field_names'];
const REMOVED_METADATA_OPTIONS = ['compress', 'compress_threshold', 'format', 'path', 'store', 'index', 'type'];
const FLAGS = ['dynamic', 'enabled', 'date_detection', 'numeric_detection', 'required'];

/** Mappings in their current spelling. Current ones come back as the same object. */
export function modernizeMappings(body: JsonObject, warn: Warn, isDefined: IsDefined = NOTHING_DEFINED): JsonObject {
  return modernizeMappingsIn(body, { warn, isDefined, namedAnalyzers: new Set() });
}

export function modernizeMappingsIn(body: JsonObject, outer: FieldScope): JsonObject {
  const { warn, warnings } = noting(outer.warn);
  const scope = { ...outer, warn };
  const types = typesOf(body);
  if (types.length > 0) warn('mapping types were removed in 7.0; put [properties] right under [mappings]');
  const mappings = (types.length > 0 ? types : [body]).map((type) => modernizeRoot(type, scope));
  return warnings.size === 0 ? body : combine(mappings, '', warn);
}

function isOldOrCurrentKey(key: string): boolean {
  const name = snakeCase(key);
  return isRootKey(name) || REMOVED_KEYS.includes(name) || TYPE_ANALYZERS.includes(name) || name === 'date_formats';
}

/** The mappings of each type, with `_default_` last; none when the body has no types. */
function typesOf(body: JsonObject): JsonObject[] {
  const types: JsonObject[] = [];
  const defaults: JsonObject[] = [];
  for (const [name, mapping] of entriesOf(body)) {
    if (!isJsonObject(mapping) || isRootKey(name) || (name.startsWith('_') && isOldOrCurrentKey(name))) return [];
    if (!isEmpty(mapping) && !Object.keys(mapping).some(isOldOrCurrentKey)) return [];
    const { type: _, ...rest } = mapping;
    (name === '_default_' ? defaults : types).push(rest);
  }
  return [...types, ...defaults];
}

function modernizeRoot(mapping: JsonObject, scope: FieldScope): JsonObject {
  const { warn } = scope;
  const root = new Map<string, Json>();
  const typeAnalyzers: Record<string, Json> = {};
  for (const [key, value] of entriesOf(mapping)) {
    const snake = isOldOrCurrentKey(key) ? snakeCase(key) : key;
    const name = snake === 'date_formats' ? 'dynamic_date_formats' : snake;
    if (REMOVED_KEYS.includes(name)) {
      warn(ignored(quote(key)));
    } else if (TYPE_ANALYZERS.includes(name)) {
      warn(`${quote(key)} for a whole type was removed in 2.0; set it on each field`);
      typeAnalyzers[name] = value;
    } else {
      if (name !== key) warn(renamed(quote(key), name));
      root.set(
        name,
        METADATA_FIELDS.includes(name) ? modernizeMetadata(name, value, warn) : modernizeFlag(name, value, warn),
      );
    }
  }
  const field = (inner: JsonObject, name: string) => modernizeField(inner, name, { ...scope, typeAnalyzers });
  const template = (inner: JsonObject) =>
    isJsonObject(inner.mapping) ? { ...inner, mapping: field(inner.mapping, '{name}') } : inner;
  const [properties, templates] = [root.get('properties'), root.get('dynamic_templates')];
  if (properties !== undefined) root.set('properties', mapMembers(properties, field));
  if (isJsonArray(templates))
    root.set(
      'dynamic_templates',
      templates.map((named) => mapMembers(named, template)),
    );
  return Object.fromEntries(root);
}

function modernizeFlag(name: string, value: Json, warn: Warn): Json {
  return FLAGS.includes(name) ? modernizeBoolean(value, warn) : value;
}

function modernizeMetadata(field: string, options: Json, warn: Warn): Json {
  if (!isJsonObject(options)) return options;
  const kept = entriesOf(options).flatMap(([name, value]) => {
    if (!REMOVED_METADATA_OPTIONS.includes(name)) return [[name, modernizeFlag(name, value, warn)]];
    warn(ignored(`[${field}.${name}]`));
    return [];
  });
  return Object.fromEntries(kept);
}

/** Makes one mapping of what several types say of the same path. Where they disagree, the first type counts. */
function combine(mappings: readonly JsonObject[], path: string, warn: Warn): JsonObject {
  const [first = {}] = mappings;
  if (mappings.length === 1) return first;
  const typeOf = ({ type = 'object' }: JsonObject) => type;
  const own = ({ properties: _properties, fields: _fields, ...rest }: JsonObject) => rest;
  const isObject = typeOf(first) === 'object' || first.type === 'nested';
  const alike = mappings.filter((mapping) => typeOf(mapping) === typeOf(first));
  const parameters = own(first);
  const differs = (mapping: JsonObject) => !isSame(own(mapping), parameters);
  if (alike.length < mappings.length || (!isObject && alike.some(differs))) {
    warn(`the types map ${quote(path)} in different ways; the first one counts`);
  }
  const combined = new Map<string, Json>();
  for (const [key, values] of groupByKey(alike)) {
    if (key === 'properties' || key === 'fields') combined.set(key, combineMembers(values, path, warn));
    else if (key === 'dynamic_templates') combined.set(key, values.flat());
    else if (isObject || Object.hasOwn(first, key)) combined.set(key, values[0] ?? null);
  }
  return Object.fromEntries(combined);
}

/** Whatever is not an object is passed on, for the parser to refuse. */
function combineMembers(sections: readonly Json[], path: string, warn: Warn): Json {
  const isFaulty = (value: Json) => !isJsonObject(value) && !isEmpty(value);
  const members = [...groupByKey(sections.filter(isJsonObject))].map(([name, mappings]) => {
    const objects = mappings.filter(isJsonObject);
    const inner = path === '' ? name : `${path}.${name}`;
    return [name, mappings.find(isFaulty) ?? (objects.length === 0 ? [] : combine(objects, inner, warn))];
  });
  return sections.find(isFaulty) ?? Object.fromEntries(members);
}

function groupByKey(objects: readonly JsonObject[]): Map<string, Json[]> {
  const groups = new Map<string, Json[]>();
  for (const [key, value] of objects.flatMap(entriesOf)) {
    const group = groups.get(key) ?? [];
    group.push(value);
    groups.set(key, group);
  }
  return groups;
}
