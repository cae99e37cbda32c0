// Mappings as a document meets them: by the dotted path of each key.
import { isJsonObject, type JsonObject } from '../../json.ts';
import { fieldTypes } from '../../settings/mappings/field-types.ts';
import { type Field, fieldsOf } from '../../settings/mappings/fields.ts';
import { entriesOf } from '../../settings/mappings/values.ts';

export interface ObjectPlace {
  readonly kind: 'object';
  readonly path: string;
  readonly dynamic: string;
  readonly enabled: boolean;
  /** A dot in a key is just a character. */
  readonly keepsDots: boolean;
  /** Within a nested object, whose values queries on the whole document do not see. */
  readonly hidden: boolean;
}

export interface FieldPlace {
  readonly kind: 'field';
  /** The field, then its multi-fields and subfields. */
  readonly fields: readonly Field[];
}

export type Place = ObjectPlace | FieldPlace;

/** The root has the empty path. */
export type Layout = ReadonlyMap<string, Place>;

const layouts = new WeakMap<JsonObject, Layout>();

export function layoutOf(mappings: JsonObject): Layout {
  const layout = layouts.get(mappings) ?? new Map(placesOf('', mappings));
  layouts.set(mappings, layout);
  return layout;
}

export function pathIn(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}

/** The place that a mapping makes, and those within it. */
export function* placesOf(path: string, mapping: JsonObject, parent?: ObjectPlace): Generator<[string, Place]> {
  const { type, properties } = mapping;
  if (fieldTypes().has(String(type))) {
    const alias: Field = { path, sourcePath: path, type: 'alias', parameters: mapping, analysis: { kind: 'none' } };
    const fields = type === 'alias' ? [alias] : [...fieldsOf({ properties: { [path]: mapping } }).values()];
    yield [path, { kind: 'field', fields }];
    return;
  }
  const place: ObjectPlace = {
    kind: 'object',
    path,
    dynamic: String(mapping.dynamic ?? parent?.dynamic ?? true),
    enabled: mapping.enabled !== false,
    keepsDots: type === 'passthrough' || mapping.subobjects === false || mapping.disable_objects === true,
    hidden: !mapping.include_in_root && (parent?.hidden === true || (type === 'nested' && !mapping.include_in_parent)),
  };
  yield [path, place];
  for (const [name, inner] of isJsonObject(properties) ? entriesOf(properties) : []) {
    if (isJsonObject(inner)) yield* placesOf(pathIn(path, name), inner, place);
  }
}
