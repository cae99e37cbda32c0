// Takes a document's values to the fields that they belong to, in the order they were written.
import { quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { type Field, METADATA_FIELDS } from '../../settings/mappings/fields.ts';
import { badMapping } from '../../settings/mappings/values.ts';
import { termKind } from '../field-values.ts';
import type { Schema } from '../schema.ts';
import { type FieldPlace, layoutOf, type ObjectPlace, type Place, pathIn } from './layout.ts';
import { spellingOf, tooDeep } from './source.ts';

export interface Value {
  readonly json: Json;
  /** A scalar as it was written. */
  readonly text: string;
  /** It came through `copy_to`. */
  readonly copied?: boolean;
}

export interface Visitor {
  /** Called for a path that the mappings lack. Without a place for it, its value is passed over. */
  unmapped?(path: string, value: Value, parent: ObjectPlace): Place | undefined;
  value?(field: Field, value: Value): void;
}

const MAX_DEPTH = 100;
const OBJECT: Value = { json: {}, text: '' };

export function walkDocument(source: JsonObject, schema: Schema, visitor: Visitor): void {
  const layout = layoutOf(schema.mappings);
  const root = layout.get('') as ObjectPlace;
  const reserved = METADATA_FIELDS.find((name) => name !== '_doc_count' && Object.hasOwn(source, name));
  if (reserved) throw badMapping(`${quote(reserved)} is a metadata field, and cannot stand inside a document`);
  if (root.enabled) visitMembers(root, '', source, 0);

  function visitMembers(parent: ObjectPlace, prefix: string, object: JsonObject, depth: number): void {
    for (const key of Object.keys(object)) {
      if (parent !== root || key !== '_doc_count')
        visit(parent, prefix + key, itemOf(object, key, object[key]), depth + 1);
    }
  }

  function visit(outer: ObjectPlace, key: string, value: Value, depth: number): void {
    let parent = outer;
    let name = key;
    let level = depth;
    for (let dot = name.indexOf('.'); dot >= 0 && !parent.keepsDots; dot = name.indexOf('.')) {
      if (dot === name.length - 1) {
        name = name.slice(0, dot);
        break;
      }
      if (++level > MAX_DEPTH) throw tooDeep();
      const inner = placeIn(parent, name.slice(0, dot), OBJECT);
      if (inner?.kind === 'field')
        throw badMapping(`${quote(inner.fields[0].path)} is no object, so it cannot hold ${quote(key)}`);
      if (!inner?.enabled) return;
      parent = inner;
      name = name.slice(dot + 1);
    }
    visitValue(parent, name, value, level);
  }

  function visitValue(parent: ObjectPlace, name: string, value: Value, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep();
    const { json } = value;
    if (isJsonObject(json) && parent.keepsDots && !layout.has(pathIn(parent.path, name))) {
      visitMembers(parent, `${name}.`, json, depth);
      return;
    }
    const place = placeIn(parent, name, value);
    if (place?.kind === 'object' && !place.enabled) return;
    if (isJsonArray(json)) {
      for (let i = 0; i < json.length; i++) visitValue(parent, name, itemOf(json, i, json[i]), depth + 1);
    } else if (place?.kind === 'field') {
      deliver(place, value, parent.hidden, depth);
    } else if (place && json !== null) {
      if (!isJsonObject(json))
        throw badMapping(`${quote(place.path)} is an object, but was given ${quote(value.text)}`);
      visitMembers(place, '', json, depth);
    }
  }

  function placeIn(parent: ObjectPlace, name: string, value: Value): Place | undefined {
    if (name.trim() === '') throw badMapping("a field's name, and each part of a dotted one, may not be blank");
    const path = pathIn(parent.path, name);
    return layout.get(path) ?? visitor.unmapped?.(path, value, parent);
  }

  function deliver({ fields }: FieldPlace, value: Value, hidden: boolean, depth: number): void {
    const [{ path, type, parameters }] = fields;
    if (type === 'alias') throw badMapping(`${quote(path)} is an alias; write to the field that it points to`);
    if (termKind(fields[0]) === 'none' && isJsonObject(value.json)) return;
    if (!hidden) for (const field of fields) visitor.value?.(field, value);
    if (value.copied || parameters.copy_to === undefined) return;
    for (const target of [parameters.copy_to].flat()) visit(root, String(target), { ...value, copied: true }, depth);
  }
}

/** A field's own values as they were written, without those that `copy_to` brings it. */
export function valuesOf(source: JsonObject, { path }: Field, schema: Schema): string[] {
  const values: string[] = [];
  walkDocument(source, schema, {
    value(field, { json, text, copied }) {
      if (field.path === path && !copied && typeof json !== 'object') values.push(text);
    },
  });
  return values;
}

function itemOf(holder: object, key: string | number, json: Json = null): Value {
  if (typeof json === 'number') return { json, text: spellingOf(holder, key, json) };
  return { json, text: typeof json === 'object' ? '' : String(json) };
}
