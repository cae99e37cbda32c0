import { Budget } from '../../budget.ts';
import { AnalysisError, invalid, quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type JsonObject } from '../../json.ts';
import { MappingTree } from '../../settings/mappings/mapping-tree.ts';
import type { Schema } from '../schema.ts';
import { parseDate } from '../values/dates.ts';
import { type Detected, templateMapping } from './dynamic-templates.ts';
import { layoutOf, type ObjectPlace, type Place, placesOf } from './layout.ts';
import { type Value, walkDocument } from './walk.ts';

const FIELD_LIMIT = 'index.mapping.total_fields.limit';
const DEFAULT_FIELD_LIMIT = 1000;
const ISO_FORMAT = 'strict_date_optional_time';
const DATE_FORMATS = [ISO_FORMAT, 'yyyy/MM/dd HH:mm:ss||yyyy/MM/dd||epoch_millis'];
const WHOLE = /^[-+]?\d+$/;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/;
const TEXT_WITH_KEYWORD = { type: 'text', fields: { keyword: { type: 'keyword', ignore_above: 256 } } };

/** What dynamic mapping must add before a document is indexed, as the body of a `PUT _mapping`. */
export function newMappings(source: JsonObject, schema: Schema): JsonObject | undefined {
  const places = new Map<string, Place>();
  const added = new Map<string, JsonObject>();
  const budget = new Budget();
  const limit = Number(schema.settings.get(FIELD_LIMIT) ?? DEFAULT_FIELD_LIMIT);
  let count: number | undefined;
  walkDocument(source, schema, {
    unmapped(path, value, parent) {
      // What a template brought with it is mapped already.
      if (places.has(path) && !added.has(path)) return places.get(path);
      const mapping = mappingFor(path, value, parent, schema.mappings, budget);
      const earlier = added.get(path);
      if (mapping && earlier && mapping.type !== earlier.type) {
        throw invalid(
          `the new field ${quote(path)} has values of the types [${earlier.type}] and [${mapping.type}]; map it first`,
        );
      }
      if (mapping && !places.has(path)) {
        // A template's mapping has not been checked yet, and `placesOf` trusts its shape.
        new MappingTree(schema.settings).merge({ properties: { [path]: mapping } });
        added.set(path, mapping);
        count ??= [...layoutOf(schema.mappings).values()].reduce((sum, place) => sum + sizeOf(place), -1);
        for (const [inner, place] of placesOf(path, mapping, parent)) {
          places.set(inner, place);
          count += sizeOf(place);
        }
        if (count > limit) throw invalid(`the document would make more than ${limit} fields; raise [${FIELD_LIMIT}]`);
      }
      return places.get(path);
    },
  });
  return added.size === 0 ? undefined : updateOf(added, schema.mappings);
}

function sizeOf(place: Place): number {
  return place.kind === 'field' ? place.fields.length : 1;
}

function mappingFor(
  path: string,
  value: Value,
  parent: ObjectPlace,
  root: JsonObject,
  budget: Budget,
): JsonObject | undefined {
  const { dynamic } = parent;
  const name = parent.path === '' ? path : path.slice(parent.path.length + 1);
  const refusal = () =>
    new AnalysisError(
      'strict_dynamic_mapping_exception',
      `mapping set to ${dynamic}, dynamic introduction of ${quote(name)} within ${quote(parent.path || '_doc')} is not allowed`,
    );
  if (dynamic === 'strict') throw refusal();
  if (dynamic === 'false' || value.json === null || isJsonArray(value.json)) return undefined;
  if (dynamic === 'runtime') throw invalid(`[dynamic: runtime] is not supported; map the field ${quote(path)}`);
  const detected = detect(value, root);
  const { type, format } = detected;
  const templated = templateMapping(root.dynamic_templates, path, name, detected, budget);
  if (!templated && dynamic === 'strict_allow_templates') throw refusal();
  if (!templated && dynamic === 'false_allow_templates') return undefined;
  const mapping: JsonObject = templated ?? (type === 'text' ? TEXT_WITH_KEYWORD : { type });
  return format !== undefined && format !== ISO_FORMAT && mapping.type === 'date' ? { format, ...mapping } : mapping;
}

function detect({ json, text }: Value, root: JsonObject): Detected {
  if (isJsonObject(json)) return { kind: 'object', type: 'object' };
  if (typeof json === 'boolean') return { kind: 'boolean', type: 'boolean' };
  if (NUMBER.test(text)) {
    if (typeof json === 'number' || root.numeric_detection === true) {
      return WHOLE.test(text) ? { kind: 'long', type: 'long' } : { kind: 'double', type: 'float' };
    }
  } else if (root.date_detection !== false) {
    const formats = isJsonArray(root.dynamic_date_formats) ? root.dynamic_date_formats.map(String) : DATE_FORMATS;
    const format = formats.find((candidate) => parseDate(text, candidate) !== undefined);
    if (format !== undefined) return { kind: 'date', type: 'date', format };
  }
  return { kind: 'string', type: 'text' };
}

/** Dotted names would do, but for nested objects, whose type an update has to repeat. */
function updateOf(added: ReadonlyMap<string, JsonObject>, mapping: JsonObject): JsonObject {
  const existing = isJsonObject(mapping.properties) ? mapping.properties : {};
  const properties = new Map<string, JsonObject>();
  const groups = new Map<string, Map<string, JsonObject>>();
  for (const [path, inner] of added) {
    const [name] = path.split('.', 1);
    const isWithin =
      name !== path && !mapping.disable_objects && mapping.subobjects !== false && mapping.type !== 'passthrough';
    if (isWithin) groups.set(name, (groups.get(name) ?? new Map()).set(path.slice(name.length + 1), inner));
    else properties.set(path, inner);
  }
  for (const [name, group] of groups) {
    const fresh = properties.get(name);
    const object = fresh ?? (existing[name] as JsonObject);
    const members = { ...(fresh?.properties as JsonObject), ...(updateOf(group, object).properties as JsonObject) };
    properties.set(name, { type: object.type ?? 'object', ...fresh, properties: members });
  }
  return { properties: Object.fromEntries(properties) };
}
