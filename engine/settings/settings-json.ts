import type { Setting, Settings } from '../component/settings.ts';
import { AnalysisError, overLimit, quote } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';

/** Index settings as a request gives them: a null asks for a setting's default. */
export type SettingChanges = Map<string, Setting | null>;

// Flat keys repeat their prefixes, so a small body could spell out to a huge one.
const MAX_KEY_LENGTH = 1000;
const MAX_TOTAL_KEY_LENGTH = 16_000_000;

/** Reads nested, dotted and numbered spellings, with or without `index`, into flat keys that start with `index.`. */
export function readSettings(object: JsonObject): SettingChanges {
  const prefixed: SettingChanges = new Map();
  const bare: SettingChanges = new Map();
  let totalKeyLength = 0;
  const visit = (key: string, value: Json | undefined): void => {
    if (key.length > MAX_KEY_LENGTH) throw overLimit(`a setting's name may have at most ${MAX_KEY_LENGTH} characters`);
    if (isJsonObject(value)) {
      for (const [name, inner] of Object.entries(value)) visit(`${key}.${name}`, inner);
    } else if (value !== undefined) {
      totalKeyLength += key.length;
      if (totalKeyLength > MAX_TOTAL_KEY_LENGTH) {
        throw overLimit(`the names of all settings may have at most ${MAX_TOTAL_KEY_LENGTH} characters`);
      }
      if (key.startsWith('index.')) prefixed.set(key, readValue(key, value));
      else bare.set(`index.${key}`, readValue(key, value));
    }
  };
  for (const [key, value] of Object.entries(object)) visit(key, value);
  // As on the reference, of a setting that is spelled both ways the one without `index` counts.
  return joinNumberedLists(new Map([...prefixed, ...bare]));
}

function readValue(key: string, value: Json): Setting | null {
  if (!isJsonArray(value)) return value === null ? null : String(value);
  if (value.every((item) => typeof item !== 'object')) return value.map(String);
  throw new AnalysisError('settings_exception', `the list ${quote(key)} may hold only strings, numbers and booleans`);
}

/** Turns `filter.0`, `filter.1` and so on into one list, which ends at the first missing number. */
function joinNumberedLists(settings: SettingChanges): SettingChanges {
  for (const head of [...settings.keys()].filter((key) => key.endsWith('.0'))) {
    const key = head.slice(0, -'.0'.length);
    const items: string[] = [];
    for (let item = settings.get(head); typeof item === 'string'; item = settings.get(`${key}.${items.length}`)) {
      settings.delete(`${key}.${items.length}`);
      items.push(item);
    }
    if (items.length === 0) continue;
    if (settings.has(key)) {
      throw new AnalysisError('settings_exception', `give ${quote(key)} or ${quote(head)}, not both`);
    }
    settings.set(key, items);
  }
  return settings;
}

type Branch = Map<string, Branch | Setting>;

/** Settings as `GET _settings` returns them: nested, or by dotted key for `flat_settings`. */
export function showSettings(settings: Settings, flat: boolean): JsonObject {
  const entries = [...settings].sort(([a], [b]) => (a < b ? -1 : 1));
  if (flat) return Object.fromEntries(entries);
  const root: Branch = new Map();
  for (const [key, value] of entries) {
    const [first = '', ...rest] = key.split('.');
    let branch = root;
    let name = first;
    for (const segment of rest) {
      const inner = branch.get(name) ?? new Map();
      if (inner instanceof Map) {
        branch.set(name, inner);
        [branch, name] = [inner, segment];
      } else {
        // A value holds this name (it sorts first), so what lies under the name stands beside it, dotted.
        name = `${name}.${segment}`;
      }
    }
    branch.set(name, value);
  }
  return showBranch(root);
}

function showBranch(branch: Branch): JsonObject {
  return Object.fromEntries(
    [...branch].map(([name, inner]) => [name, inner instanceof Map ? showBranch(inner) : inner]),
  );
}
