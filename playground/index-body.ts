import { checkKeys, isJsonObject, type Json, type JsonObject } from '../engine/json.ts';
import { parseConsoleJson, toPlainJson } from '../engine/settings/console-json.ts';
import { asIndexBody } from '../engine/settings/index-forms.ts';
import { readSettings } from '../engine/settings/settings-json.ts';
import { messageOf } from './api.ts';
import type { IndexState } from './state.ts';

export interface IndexReading {
  /** `settings`, `mappings` and `files`, to be spread into a request. */
  readonly body: JsonObject;
  readonly error?: string;
  /** The names of the analyzers that the settings define. */
  readonly analyzers: readonly string[];
  /** The dotted paths of the mapped fields. */
  readonly fields: readonly string[];
}

const ANALYZER_KEY = /^index\.analysis\.analyzer\.([^.]+)\./;
const SECTIONS = ['settings', 'mappings', 'aliases', 'defaults', 'data_stream', 'context'];

export function readIndex(index: IndexState): IndexReading {
  const named = index.files.filter(({ path }) => path !== '');
  const files = named.length > 0 && { files: Object.fromEntries(named.map(({ path, text }) => [path, text])) };
  try {
    const { settings, mappings } = readSections(index.settings);
    const keys = isJsonObject(settings) ? [...readSettings(settings).keys()] : [];
    return {
      body: { ...(settings !== undefined && { settings }), ...(mappings !== undefined && { mappings }), ...files },
      analyzers: [...new Set(keys.flatMap((key) => ANALYZER_KEY.exec(key)?.[1] ?? []))],
      fields: fieldPaths(mappings, ''),
    };
  } catch (error) {
    return { body: { ...files }, error: messageOf(error), analyzers: [], fields: [] };
  }
}

/** Reads settings in any of their forms, as the body of `PUT /{index}`. */
export function readSections(text: string): JsonObject {
  if (toPlainJson(text).trim() === '') return {};
  const body = asIndexBody(parseConsoleJson(text));
  checkKeys(body, SECTIONS);
  return body;
}

function fieldPaths(parent: Json | undefined, prefix: string): string[] {
  const members = isJsonObject(parent) && (parent.properties ?? parent.fields);
  if (!isJsonObject(members)) return [];
  return Object.entries(members).flatMap(([name, field]) => {
    const inner = fieldPaths(field, `${prefix}${name}.`);
    return isJsonObject(field) && field.properties ? inner : [prefix + name, ...inner];
  });
}
