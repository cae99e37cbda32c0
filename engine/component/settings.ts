import { invalid, overLimit, quote } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';

/** As in Elasticsearch, every setting is text or a list of texts until an option reads it. */
export type Setting = string | readonly string[];

/** Settings by dotted key. A Map, since users choose the keys. */
export type Settings = ReadonlyMap<string, Setting>;

const MAX_KEY_LENGTH = 1000;

/** Nested, dotted and mixed spellings all give the same keys. A null stands for no setting. */
export function flattenSettings(object: JsonObject): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  const visit = (key: string, value: Json | undefined): void => {
    if (value === null || value === undefined) return;
    if (key.length > MAX_KEY_LENGTH)
      throw overLimit(`a setting's dotted name may have at most ${MAX_KEY_LENGTH} characters`);
    if (isJsonObject(value)) {
      for (const [name, inner] of Object.entries(value)) visit(`${key}.${name}`, inner);
    } else {
      settings.set(key, isJsonArray(value) ? value.map((item) => listItem(key, item)) : String(value));
    }
  };
  for (const [key, value] of Object.entries(object)) visit(key, value);
  return settings;
}

function listItem(key: string, item: Json): string {
  if (typeof item === 'object') throw invalid(`the list ${quote(key)} may hold only strings, numbers and booleans`);
  return String(item);
}

/** The settings under `prefix.`, without the prefix. */
export function settingsUnder(settings: Settings, prefix: string): Map<string, Setting> {
  const start = `${prefix}.`;
  const found = new Map<string, Setting>();
  for (const [key, value] of settings) if (key.startsWith(start)) found.set(key.slice(start.length), value);
  return found;
}

/** The settings under `prefix.`, grouped by the name that comes next. */
export function groupsUnder(settings: Settings, prefix: string): Map<string, Settings> {
  const groups = new Map<string, Map<string, Setting>>();
  for (const [key, value] of settingsUnder(settings, prefix)) {
    const dot = key.indexOf('.');
    if (dot < 0) throw invalid(`${quote(`${prefix}.${key}`)} must be an object, such as {"type": "…"}`);
    const name = key.slice(0, dot);
    groups.set(name, (groups.get(name) ?? new Map<string, Setting>()).set(key.slice(dot + 1), value));
  }
  return groups;
}
