import { quote } from '../errors.ts';
import { isJsonObject, type Json, type JsonObject, ownValue } from '../json.ts';
import { fieldTypes } from '../settings/mappings/field-types.ts';
import { objectTypes } from '../settings/mappings/object-parameters.ts';
import type { Parameter } from '../settings/mappings/parameter.ts';
import { entriesOf, flag, flagOrOptions } from '../settings/mappings/values.ts';
import { modernizeName, type Scope } from './components.ts';
import { modernizeBoolean, snakeCase } from './spelling.ts';
import { ignored, renamed, type Warn } from './warn.ts';

export interface FieldScope extends Scope {
  /** Gathers the analyzers that fields name. */
  readonly namedAnalyzers: Set<string>;
  /** The analyzers that a 1.x type sets for all its string fields. */
  readonly typeAnalyzers?: JsonObject;
}

type Field = Map<string, Json>;

const RENAMED_PARAMETERS: ReadonlyMap<string, string> = new Map([
  ['position_offset_gap', 'position_increment_gap'],
  ['dimension', 'time_series_dimension'],
  ['max_input_len', 'max_input_length'],
]);
/** These are dropped from a type that has no parameter of the name today. */
const REMOVED_PARAMETER =
  /^(?:include_in_all|index_name|path|precision_step|numeric_resolution|postings_format|doc_values_format|compress(?:_threshold)?|lat_lon|geohash(?:_prefix|_precision)?|(?:validate|normalize)(?:_lat|_lon)?|payloads|context|fielddata|norms|omit_term_freq_and_positions|store_term_vector(?:_offsets|_positions|_payloads)?)$/;
const REWRITTEN_PARAMETERS = ['index_analyzer', 'omit_norms'];
const CAMEL_CASE_DATE_FORMAT =
  /^(?:basic|date|epoch|hour|ordinal|strict|t|time|week|weekyear|year)[A-Z][A-Za-z]{3,60}$/;

/** Maps the objects in `properties` or `fields`. Anything else is left for the parser to refuse. */
export function mapMembers(section: Json, map: (mapping: JsonObject, name: string) => JsonObject): Json {
  if (!isJsonObject(section)) return section;
  return Object.fromEntries(
    entriesOf(section).map(([name, value]) => [name, isJsonObject(value) ? map(value, name) : value]),
  );
}

/** The mapping of one field or object, and of all under it. */
export function modernizeField(mapping: JsonObject, name: string, scope: FieldScope): JsonObject {
  const { warn } = scope;
  const field: Field = new Map(entriesOf(withoutWrapperType(mapping, name, warn)));
  const wasString = field.get('type') === 'string';
  if (wasString) splitStringType(field, warn);
  const type = field.get('type') ?? (field.has('properties') || field.has('enabled') ? 'object' : '');
  if (typeof type !== 'string') return mapping;
  // A dynamic template may leave its type open, and then any parameter of a text field may apply.
  const parameters =
    objectTypes().get(type) ??
    (fieldTypes().get(type) ?? fieldTypes().get('text'))?.parameters ??
    new Map<string, Parameter>();

  renameParameters(field, parameters, warn);
  modernizeAnalyzers(field, wasString && type === 'text', scope);
  modernizeValues(field, warn);
  for (const [key, value] of field) {
    if (key === 'properties' || key === 'fields') {
      field.set(
        key,
        mapMembers(value, (inner, innerName) => modernizeField(inner, innerName, scope)),
      );
    } else if (parameters.has(key)) {
      const read = parameters.get(key)?.read;
      if (read === flag || read === flagOrOptions || key === 'dynamic') field.set(key, modernizeBoolean(value, warn));
    } else if (key !== 'type' && (wasString || REMOVED_PARAMETER.test(key))) {
      warn(ignored(`${quote(key)} on a field of type ${quote(type)}`));
      field.delete(key);
    }
  }
  return Object.fromEntries(field);
}

/** `multi_field` and `attachment` held their fields in `fields`, the main one under the wrapper's own name. */
function withoutWrapperType(mapping: JsonObject, name: string, warn: Warn): JsonObject {
  const { type, fields = {} } = mapping;
  if ((type !== 'multi_field' && type !== 'attachment') || !isJsonObject(fields)) return mapping;
  warn(`the field type [${type}] was removed; use [${type === 'attachment' ? 'properties' : 'fields'}]`);
  const typed = mapMembers(fields, (inner) => ({ type: 'string', ...inner })) as JsonObject;
  if (type === 'attachment') return { properties: typed };
  const main = ownValue(typed, name);
  const others = Object.fromEntries(entriesOf(typed).filter(([key]) => key !== name));
  return { ...(isJsonObject(main) ? main : { type: 'keyword', index: false }), fields: others };
}

function splitStringType(field: Field, warn: Warn): void {
  warn('the field type [string] was removed in 5.0; use [text], or [keyword] where it was not analyzed');
  const index = field.get('index');
  const isWhole =
    index === 'not_analyzed' || index === 'notAnalyzed' || index === 'no' || index === false || index === 'false';
  field.set('type', isWhole ? 'keyword' : 'text');
  // A string took positions and a gap even where it could not use them.
  const detail = field.get('index_options');
  const hasPositions = detail !== 'docs' && detail !== 'freqs';
  if (isWhole && hasPositions) field.delete('index_options');
  if (!hasPositions) for (const key of ['position_increment_gap', 'position_offset_gap']) field.delete(key);
}

function renameParameters(field: Field, parameters: ReadonlyMap<string, Parameter>, warn: Warn): void {
  for (const [key, value] of [...field]) {
    const snake = snakeCase(key);
    const name = RENAMED_PARAMETERS.get(snake) ?? snake;
    if (name === key || !(parameters.has(name) || REWRITTEN_PARAMETERS.includes(name) || REMOVED_PARAMETER.test(name)))
      continue;
    warn(renamed(quote(key), name));
    field.delete(key);
    if (!field.has(name)) field.set(name, value);
  }
}

function modernizeAnalyzers(field: Field, inherits: boolean, scope: FieldScope): void {
  const inherited = inherits && !field.has('analyzer') ? entriesOf(scope.typeAnalyzers ?? {}) : [];
  for (const [key, name] of inherited) if (!field.has(key)) field.set(key, name);
  const forIndexing = field.get('index_analyzer');
  if (forIndexing !== undefined) {
    scope.warn(renamed('[index_analyzer]', 'analyzer'));
    const forSearching = field.get('search_analyzer') ?? field.get('analyzer');
    if (forSearching !== undefined) field.set('search_analyzer', forSearching);
    field.set('analyzer', forIndexing).delete('index_analyzer');
  }
  for (const key of ['analyzer', 'search_analyzer', 'search_quote_analyzer']) {
    const name = field.get(key);
    if (typeof name !== 'string') continue;
    scope.namedAnalyzers.add(name);
    field.set(key, modernizeName('analyzer', name, scope));
  }
}

function modernizeValues(field: Field, warn: Warn): void {
  const rewrite = (old: string, key: string, value: Json) => {
    warn(renamed(old, `${key}: ${value}`));
    field.set(key, value);
  };
  const isOn = (value: Json) => value === 'true' || modernizeBoolean(value, warn) === true;
  const { index, norms, omit_norms, fielddata, format } = Object.fromEntries(field);
  if (index === 'analyzed' || index === 'not_analyzed' || index === 'notAnalyzed' || index === 'no') {
    rewrite(`[index: ${index}]`, 'index', index !== 'no');
  }
  if (isJsonObject(norms)) rewrite('[norms] as an object', 'norms', isOn(norms.enabled ?? true));
  if (omit_norms !== undefined) {
    rewrite('[omit_norms]', 'norms', !isOn(omit_norms));
    field.delete('omit_norms');
  }
  if (isJsonObject(fielddata)) rewrite('[fielddata] as an object', 'fielddata', fielddata.format !== 'disabled');
  if (typeof format === 'string') {
    const formats = format.split('||').map((name) => (CAMEL_CASE_DATE_FORMAT.test(name) ? snakeCase(name) : name));
    if (formats.join('||') === format) return;
    warn('date formats in camel case are an old spelling; write them as in [date_optional_time]');
    field.set('format', formats.join('||'));
  }
}
