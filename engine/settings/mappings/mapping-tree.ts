import type { Settings } from '../../component/settings.ts';
import { AnalysisError, didYouMean, invalid, overLimit, quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import {
  cannotChange,
  checkUpdate,
  labelOf,
  type ParameterValues,
  readFieldParameters,
  unknownParameter,
} from './field-parameters.ts';
import { fieldTypes } from './field-types.ts';
import { objectTypes, ROOT, SCRIPTED_SECTIONS } from './object-parameters.ts';
import type { Parameter } from './parameter.ts';
import { badMapping, byName, entriesOf, isEmpty, isSame, object, text } from './values.ts';

interface MappingNode {
  readonly type: string | typeof ROOT;
  readonly path: string;
  readonly depth: number;
  parameters: ParameterValues;
  /** An object's properties, or a field's multi-fields. */
  readonly children: Map<string, MappingNode>;
  /** False until its first definition has been read. Any later one is an update. */
  defined: boolean;
}

const MAX_FIELDS = 20_000;
const MAX_DEPTH = 45;
const MAX_PATH_LENGTH = 1000;

/** Mappings while they are read. Creating, updating and the meeting of dotted names are all the same merge. */
export class MappingTree {
  readonly #root = newNode(ROOT, '', 0);
  readonly #settings: Settings;
  /** Objects and multi-fields count too. */
  fieldCount = 0;
  /** 1 when no object has been mapped. */
  depth = 1;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  merge(mappings: JsonObject): void {
    this.#mergeObject(this.#root, mappings);
  }

  toJson(): JsonObject {
    return show(this.#root);
  }

  #mergeObject(node: MappingNode, mapping: JsonObject): void {
    for (const [name, value] of entriesOf(mapping)) {
      if (name !== 'properties' && (name !== 'type' || node.type === ROOT)) setObjectParameter(node, name, value);
    }
    node.defined = true;
    this.#mergeProperties(node, '', mapping);
  }

  #mergeProperties(node: MappingNode, prefix: string, { properties = {} }: JsonObject): void {
    for (const [key, value] of entriesOf(object(properties, labelOf('properties', node.path)))) {
      if (isJsonArray(value) && value.length === 0) continue;
      const name = prefix + key;
      const path = pathOf(node, name);
      const mapping = object(value, `the mapping of field ${quote(path)}`);
      const type = typeOf(path, mapping);
      if (!keepsDots(node)) this.#mergeDotted(node, name, type, mapping);
      else if (type === 'object') this.#mergeProperties(node, `${name}.`, mapping);
      else this.#mergeChild(node, name, type, mapping);
    }
  }

  #mergeDotted(node: MappingNode, name: string, type: string, mapping: JsonObject): void {
    const segments = name.split('.');
    while (segments.length > 1 && segments.at(-1) === '') segments.pop();
    let parent = node;
    while (segments.length > 1 && !keepsDots(parent)) {
      const segment = segments.shift() ?? '';
      parent = this.#child(
        parent,
        segment,
        parent.children.get(segment)?.type === 'passthrough' ? 'passthrough' : 'object',
      );
      parent.defined = true;
    }
    this.#mergeChild(parent, segments.join('.'), type, mapping);
  }

  #mergeChild(parent: MappingNode, name: string, type: string, mapping: JsonObject): void {
    const node = this.#child(parent, name, type);
    const fieldType = fieldTypes().get(type);
    if (fieldType) {
      const parameters = readFieldParameters(node.path, mapping, fieldType, this.#settings);
      if (node.defined) checkUpdate(node.path, fieldType, node.parameters, parameters);
      node.parameters = parameters;
      node.defined = true;
      this.#mergeMultiFields(node, mapping);
    } else {
      this.#mergeObject(node, mapping);
    }
  }

  #mergeMultiFields(node: MappingNode, { fields = {} }: JsonObject): void {
    for (const [name, value] of entriesOf(object(fields, labelOf('fields', node.path)))) {
      const path = pathOf(node, name);
      const label = `the multi-field ${quote(path)}`;
      const mapping = object(value, label);
      const type = typeOf(path, mapping);
      if (name.includes('.')) throw badMapping(`${label} may not have a dot in its own name`);
      if (type === 'alias' || objectTypes().has(type)) throw badMapping(`${label} cannot be of type [${type}]`);
      this.#mergeChild(node, name, type, mapping);
    }
  }

  #child(parent: MappingNode, name: string, type: string): MappingNode {
    const known = parent.children.get(name);
    if (known?.type === type) return known;
    if (known) throw invalid(cannotChange(labelOf('type', known.path), String(known.type), type));
    const node = newNode(type, pathOf(parent, name), parent.depth + 1);
    if (name === '') throw badMapping(`a field's name may not be empty, as it is in ${quote(node.path)}`);
    if (node.depth > MAX_DEPTH) throw overLimit(`field ${quote(node.path)} lies more than ${MAX_DEPTH} levels deep`);
    if (++this.fieldCount > MAX_FIELDS) throw overLimit(`an index may have at most ${MAX_FIELDS} fields`);
    if (objectTypes().has(type)) this.depth = Math.max(this.depth, node.depth + 1);
    parent.children.set(name, node);
    return node;
  }
}

function newNode(type: MappingNode['type'], path: string, depth: number): MappingNode {
  return { type, path, depth, parameters: new Map(), children: new Map(), defined: false };
}

function pathOf(parent: MappingNode, name: string): string {
  const path = parent.type === ROOT ? name : `${parent.path}.${name}`;
  if (path.length > MAX_PATH_LENGTH) throw overLimit(`a field's path may have at most ${MAX_PATH_LENGTH} characters`);
  return path;
}

/** Whether a dot in the name of a property is just a character. */
function keepsDots({ type, parameters }: MappingNode): boolean {
  return type === 'passthrough' || parameters.has('subobjects') || parameters.has('disable_objects');
}

function typeOf(path: string, mapping: JsonObject): string {
  if (mapping.type === undefined || mapping.type === null) {
    if (mapping.properties !== undefined || Object.keys(mapping).join() === 'enabled') return 'object';
    throw badMapping(`field ${quote(path)} needs a [type], or [properties] if it is an object`);
  }
  const type = text(mapping.type, labelOf('type', path));
  if (fieldTypes().has(type) || objectTypes().has(type)) return type;
  const known = [...fieldTypes().keys(), 'object', 'nested'];
  throw badMapping(`field ${quote(path)} has the unknown type ${quote(type)}${didYouMean(type, known)}`);
}

/** Unlike a field, an object keeps the parameters that an update leaves out. */
function setObjectParameter(node: MappingNode, name: string, given: Json): void {
  const parameters = objectTypes().get(node.type) ?? new Map<string, Parameter>();
  const parameter = parameters.get(name);
  if (!parameter) {
    throw unknownParameter(name, node.type === ROOT ? 'the mappings' : `the object ${quote(node.path)}`, parameters);
  }
  const label = labelOf(name, node.path);
  const before = node.parameters.get(name) ?? parameter.default;
  let value = parameter.read(given, label);
  if (SCRIPTED_SECTIONS.includes(name) && isJsonObject(before) && isJsonObject(value)) {
    value = Object.fromEntries(entriesOf({ ...before, ...value }).filter(([, field]) => field && !isEmpty(field)));
  }
  if (node.defined && !isSame(before, value) && !parameter.mayBecome?.(value)) {
    const type = name.startsWith('_') ? 'illegal_argument_exception' : 'mapper_exception';
    throw new AnalysisError(type, cannotChange(label, before, value));
  }
  if (isSame(value, parameter.default)) node.parameters.delete(name);
  else node.parameters.set(name, value);
}

function show({ type, parameters, children }: MappingNode): JsonObject {
  const entries: [string, Json][] = [...parameters];
  if (children.size > 0) {
    const shown = [...children].sort(byName).map(([name, child]) => [name, show(child)]);
    entries.push([objectTypes().has(type) ? 'properties' : 'fields', Object.fromEntries(shown)]);
  }
  if (type !== ROOT && (type !== 'object' || children.size === 0)) entries.unshift(['type', type]);
  return Object.fromEntries(entries);
}
