import { printParseErrorCode, stripComments, visit } from 'jsonc-parser';
import { checkKeys, isJsonObject, type Json, type JsonObject } from '../engine/json.ts';
import { withoutIndexName } from '../engine/settings/index-definition.ts';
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

const TRIPLE_QUOTED = /"""(.*?)"""/gs;
/** Kibana's request line and `#` comments. No line of JSON starts like either. */
const CONSOLE_LINE = /^[ \t]*(?:#|(?:PUT|POST|GET)[ \t]).*/gim;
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

/** Reads the body of `PUT /{index}`, the answer to `GET /{index}`, or settings alone. */
export function readSections(text: string): JsonObject {
  const body = withoutIndexName(parseConsoleText(text));
  const isBare = Object.keys(body).some((key) => /^(index|analysis)(\.|$)/.test(key));
  if (isBare && !SECTIONS.some((key) => key in body)) return { settings: body };
  checkKeys(body, SECTIONS);
  return body;
}

/** Every line stays where it was, so that a fault is reported on the line that the user sees. */
function parseConsoleText(text: string): JsonObject {
  const quoted = text.replace(TRIPLE_QUOTED, (_, inner: string) => JSON.stringify(inner) + inner.replace(/[^\n]/g, ''));
  const json = stripComments(quoted.replace(CONSOLE_LINE, ''), ' ');
  if (json.trim() === '') return {};
  visit(json, {
    onError(code, _offset, _length, line) {
      const words = printParseErrorCode(code).split(/(?=[A-Z][a-z])/);
      throw new Error(`Line ${line + 1} is not valid JSON: ${words.join(' ').toLowerCase()}.`);
    },
  });
  const value: unknown = JSON.parse(json);
  if (!isJsonObject(value)) throw new Error('Index settings are an object, such as {"settings": {…}}.');
  return value;
}

function fieldPaths(parent: Json | undefined, prefix: string): string[] {
  const members = isJsonObject(parent) && (parent.properties ?? parent.fields);
  if (!isJsonObject(members)) return [];
  return Object.entries(members).flatMap(([name, field]) => {
    const inner = fieldPaths(field, `${prefix}${name}.`);
    return isJsonObject(field) && field.properties ? inner : [prefix + name, ...inner];
  });
}
