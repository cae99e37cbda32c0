import { quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { lazy } from '../../lazy.ts';
import { lowerCase } from '../../text/strings.ts';
import { fixed, type Parameter, type Parameters, updatable } from './parameter.ts';
import {
  anything,
  badMapping,
  entriesOf,
  flag,
  isEmpty,
  isSame,
  object,
  oneOf,
  orNull,
  type Reader,
  text,
  texts,
} from './values.ts';

/** The type of the object at the top of the mappings. Users cannot spell it. */
export const ROOT = Symbol('root');

function dynamic(value: Json, label: string): Json {
  const modes = oneOf('true', 'false', 'strict', 'runtime', 'strict_allow_templates', 'false_allow_templates');
  return modes(lowerCase(text(value, label)), label);
}

function subobjects(value: Json, label: string): Json {
  return value === 'auto' ? value : flag(value, label);
}

function dynamicTemplates(value: Json, label: string): Json {
  const shape = `${label} must be a list such as [{"a_name": {"match": "*", "mapping": {}}}]`;
  if (!isJsonArray(value)) throw badMapping(shape);
  return value.map((item) => {
    const [entry, ...others] = isJsonObject(item) ? entriesOf(item) : [];
    if (!entry || others.length > 0) throw badMapping(shape);
    const [name, given] = entry;
    const template = object(given, `the dynamic template ${quote(name)}`);
    if (!isJsonObject(template.mapping ?? template.runtime)) {
      throw badMapping(`the dynamic template ${quote(name)} needs a [mapping]`);
    }
    const matchesByName = template.match !== undefined || template.path_match !== undefined;
    const isRedundant = (key: string, setting: Json) =>
      (key === 'match_pattern' && setting === 'simple') ||
      (key === 'match_mapping_type' && setting === '*' && matchesByName);
    return { [name]: Object.fromEntries(entriesOf(template).filter((pair) => !isRedundant(...pair))) };
  });
}

/** The options of a metadata field such as `_source`, without those at their defaults. */
function metadata(options: Parameters): Reader {
  return (value, label) => {
    const entries = entriesOf(object(value, label)).flatMap(([name, given]): [string, Json][] => {
      const option = Object.hasOwn(options, name) ? options[name] : undefined;
      if (!option) throw badMapping(`${label} has no ${quote(name)}; use ${Object.keys(options).join(', ')}`);
      const read = option.read(given, `[${name}] in ${label}`);
      return isSame(read, option.default) ? [] : [[name, read]];
    });
    return Object.fromEntries(entries);
  };
}

/** Fields that a script makes at search time. A null takes one away. */
function scriptedFields(value: Json, label: string): JsonObject {
  const fields = object(value, label);
  for (const [name, field] of entriesOf(fields)) {
    if (field === null || isEmpty(field) || (isJsonObject(field) && typeof field.type === 'string')) continue;
    throw badMapping(`${quote(name)} in ${label} needs a [type]`);
  }
  return fields;
}

export const SCRIPTED_SECTIONS = ['runtime', 'derived'];

/** The parameters of each type that has `properties`. */
export const objectTypes = lazy((): ReadonlyMap<string | typeof ROOT, ReadonlyMap<string, Parameter>> => {
  const plain = {
    dynamic: updatable(dynamic),
    enabled: fixed(flag, true),
    subobjects: fixed(subobjects, true),
    disable_objects: fixed(flag, false),
    synthetic_source_keep: updatable(text),
  };
  const toggle = updatable(metadata({ enabled: fixed(flag) }), {});
  const source = {
    enabled: fixed(flag, true),
    includes: fixed(texts, []),
    excludes: fixed(texts, []),
    mode: fixed(text),
  };
  const recovery = {
    recovery_source_enabled: source.enabled,
    recovery_source_includes: source.includes,
    recovery_source_excludes: source.excludes,
  };
  const root = {
    ...plain,
    _meta: updatable(orNull(object), null),
    _source: fixed(metadata({ ...source, ...recovery }), {}),
    _routing: fixed(metadata({ required: fixed(flag, false) }), {}),
    _field_names: toggle,
    _size: toggle,
    _data_stream_timestamp: updatable(object),
    dynamic_date_formats: updatable(texts),
    dynamic_templates: updatable(dynamicTemplates),
    date_detection: updatable(flag),
    numeric_detection: updatable(flag),
    runtime: updatable(scriptedFields, {}),
    derived: updatable(scriptedFields, {}),
    composite: fixed(object),
    context_aware_grouping: fixed(object),
  };
  const table = (parameters: Parameters) => new Map(Object.entries(parameters));
  return new Map<string | typeof ROOT, ReadonlyMap<string, Parameter>>([
    [ROOT, table(root)],
    ['object', table(plain)],
    ['nested', table({ ...plain, include_in_parent: fixed(flag, false), include_in_root: fixed(flag, false) })],
    ['passthrough', table({ ...plain, priority: updatable(anything), time_series_dimension: fixed(flag, false) })],
  ]);
});

/** Whether the top of the mappings may have this key. */
export function isRootKey(key: string): boolean {
  return key === 'properties' || objectTypes().get(ROOT)?.has(key) === true;
}
