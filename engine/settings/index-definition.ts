import type { Settings } from '../component/settings.ts';
import { AnalysisError, didYouMean, invalid, quote } from '../errors.ts';
import { isJsonObject, type JsonObject } from '../json.ts';
import { checkAliasName } from './index-name.ts';
import { changeSettings, parseSettings, type UpdateOptions } from './index-settings.ts';
import { mergeMappings, parseMappings } from './mappings/mappings.ts';

export { checkIndexName } from './index-name.ts';
export { maxTokenCount } from './index-settings.ts';
export { showSettings } from './settings-json.ts';

/** An index as plain data. Its analysis settings, and the analyzers that its fields name, are checked on compiling. */
export interface IndexDefinition {
  /** Flat; every key starts with `index.`. */
  readonly settings: Settings;
  /** In the normal form that `GET _mapping` returns. */
  readonly mappings: JsonObject;
  readonly aliases: JsonObject;
}

const SECTIONS = ['settings', 'mappings', 'aliases'];
/** What `GET /{index}` may add to the sections. */
const REMARKS = ['defaults', 'data_stream', 'context'];

/** Reads the body of `PUT /{index}`, or what a cluster answers to `GET /{index}`. */
export function parseIndexDefinition(body: JsonObject): IndexDefinition {
  const sections = withoutIndexName(body);
  for (const key of Object.keys(sections)) {
    if (SECTIONS.includes(key) || REMARKS.includes(key)) continue;
    const mend = didYouMean(key, SECTIONS) || '; an index has [settings], [mappings] and [aliases]';
    throw new AnalysisError('parse_exception', `unknown key ${quote(key)}${mend}`);
  }
  const settings = parseSettings(section(sections, 'settings'));
  const mappings = parseMappings(section(sections, 'mappings'), settings);
  return { settings, mappings, aliases: parseAliases(section(sections, 'aliases')) };
}

/** Applies the body of `PUT _settings`. */
export function updateSettings(definition: IndexDefinition, body: JsonObject, options: UpdateOptions): IndexDefinition {
  const settings = changeSettings(definition.settings, settingsOfUpdate(body), options);
  // The mappings must hold under the new settings, and their normal form depends on the default analyzers.
  return { ...definition, settings, mappings: parseMappings(definition.mappings, settings) };
}

/** Applies the body of `PUT _mapping`. */
export function updateMappings(definition: IndexDefinition, body: JsonObject): IndexDefinition {
  return { ...definition, mappings: mergeMappings(definition.mappings, body, definition.settings) };
}

/** Takes a definition out of `{"its-name": {…}}`, as `GET /{index}` wraps it. */
export function withoutIndexName(body: JsonObject): JsonObject {
  const [name, ...others] = Object.keys(body);
  if (name === undefined || others.length > 0 || SECTIONS.includes(name)) return body;
  const inner = body[name];
  return isJsonObject(inner) && SECTIONS.some((key) => key in inner) ? inner : body;
}

/** The settings in the body of `PUT _settings`. As on the reference, whatever stands beside a wrapper is ignored. */
export function settingsOfUpdate(body: JsonObject): JsonObject {
  return isJsonObject(body.settings) ? body.settings : body;
}

function section(sections: JsonObject, key: string): JsonObject {
  const value = sections[key];
  if (value === undefined || isJsonObject(value)) return value ?? {};
  throw new AnalysisError('parse_exception', `[${key}] must be an object`);
}

function parseAliases(aliases: JsonObject): JsonObject {
  const entries = Object.entries(aliases).map(([name, alias]): [string, JsonObject] => {
    checkAliasName(name);
    if (!isJsonObject(alias)) throw invalid(`the alias ${quote(name)} must be an object, such as {}`);
    const { routing, ...rest } = alias;
    return [name, typeof routing === 'string' ? { index_routing: routing, search_routing: routing, ...rest } : rest];
  });
  return Object.fromEntries(entries);
}

const COMPONENT = /^index\.analysis\.([^.]+\.[^.]+)\./;

/** The component that a setting belongs to, such as `filter goods`. */
export function componentOf(key: string): string | undefined {
  return COMPONENT.exec(key)?.[1].replace('.', ' ');
}
