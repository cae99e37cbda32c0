import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../catalog.ts';
import type { OptionSchema } from '../component/options.ts';
import type { Settings } from '../component/settings.ts';
import { quote } from '../errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';
import type { OnDemand } from '../on-demand.ts';
import { CUSTOM_ANALYZER_OPTIONS } from '../settings/analyzer-compiler.ts';
import { upperCase } from '../text/strings.ts';
import { type ComponentKind, IDLE_FILTERS, RENAMED_COMPONENTS, RENAMED_OPTIONS, SPLIT_STOP_TAGS } from './renames.ts';
import { modernizeBoolean, snakeCase } from './spelling.ts';
import { ignored, renamed, type Warn } from './warn.ts';

// Every function here gives back the very value that it got, unless it warns.

/** Whether the index itself defines a component of this name. Such a name is never rewritten. */
export type IsDefined = (kind: ComponentKind, name: string) => boolean;

export interface Scope {
  readonly warn: Warn;
  readonly isDefined: IsDefined;
}

export const NOTHING_DEFINED: IsDefined = () => false;

const CATALOG: Record<ComponentKind, Pick<OnDemand<{ readonly options: OptionSchema }>, 'has' | 'get'>> = {
  char_filter: CHAR_FILTERS,
  tokenizer: TOKENIZERS,
  filter: FILTERS,
  analyzer: ANALYZERS,
};

function currentName(kind: ComponentKind, name: string): string {
  const listed = RENAMED_COMPONENTS[kind].get(name);
  if (listed !== undefined) return listed;
  if (CATALOG[kind].has(name)) return name;
  // An unknown name stays as the user wrote it, for the refusal to quote.
  const snake = snakeCase(name);
  return CATALOG[kind].has(snake) ? snake : name;
}

function warnOfName(kind: ComponentKind, old: string, current: string, warn: Warn): void {
  const label = `the ${kind} ${quote(old)}`;
  warn(IDLE_FILTERS.has(old) ? `${label} does nothing; leave it out` : renamed(label, current));
}

export function modernizeName(kind: ComponentKind, name: string, scope: Scope): string {
  const current = currentName(kind, name);
  if (current === name || scope.isDefined(kind, name)) return name;
  warnOfName(kind, name, current, scope.warn);
  return current;
}

/** A name, a definition, or a list of them. */
export function modernizeParts(kind: ComponentKind, parts: Json, scope: Scope): Json {
  if (!isJsonArray(parts)) {
    const part = modernizePart(kind, parts, scope);
    return part === undefined ? [] : part;
  }
  let changed: Json[] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const part = modernizePart(kind, parts[index] as Json, scope);
    if (part !== parts[index]) changed ??= parts.slice(0, index);
    if (part !== undefined) changed?.push(part);
  }
  return changed ?? parts;
}

/** Undefined for the `standard` filter, which a chain does without. */
function modernizePart(kind: ComponentKind, part: Json, scope: Scope): Json | undefined {
  if (typeof part === 'string') {
    const name = modernizeName(kind, part, scope);
    return name !== part && IDLE_FILTERS.has(part) ? undefined : name;
  }
  if (!isJsonObject(part)) return part;
  const definition = modernizeDefinition(kind, part, scope);
  return definition !== part && kind === 'filter' && IDLE_FILTERS.has(part.type) ? undefined : definition;
}

/** A definition's type and options, and the names in them. */
export function modernizeDefinition(kind: ComponentKind, definition: JsonObject, scope: Scope): JsonObject {
  const given = definition.type ?? (kind === 'analyzer' ? 'custom' : undefined);
  if (typeof given !== 'string') return definition;
  // The old IK plugin had one type, and chose its mode by an option.
  const type = given === 'ik' && String(definition.use_smart) === 'true' ? 'ik_smart' : currentName(kind, given);
  if (type !== given) warnOfName(kind, given, type, scope.warn);
  if (type !== given && IDLE_FILTERS.has(given)) return { type };

  const options: OptionSchema = type === 'custom' ? CUSTOM_ANALYZER_OPTIONS : (CATALOG[kind].get(type)?.options ?? {});
  let changed = type === given ? undefined : new Map(Object.entries(definition)).set('type', type);
  for (const key in definition) {
    const value = definition[key];
    if (key === 'type' || value === undefined) continue;
    const name = currentOption(key, options, definition, scope.warn);
    const current = name === undefined ? undefined : modernizeValue(type, name, value, options, scope);
    if (name === key && current === value) continue;
    changed ??= new Map(Object.entries(definition));
    changed.delete(key);
    if (name !== undefined) changed.set(name, current);
  }
  return changed ? Object.fromEntries(changed) : definition;
}

/** Undefined for an option that is no more. */
function currentOption(key: string, options: OptionSchema, definition: JsonObject, warn: Warn): string | undefined {
  if (Object.hasOwn(options, key)) return key;
  if (key === 'version') {
    warn(ignored('the option [version]'));
    return undefined;
  }
  const snake = snakeCase(key);
  const name = RENAMED_OPTIONS.get(snake) ?? snake;
  if (!Object.hasOwn(options, name) || Object.hasOwn(definition, name)) return key;
  warn(renamed(`the option ${quote(key)}`, name));
  return name;
}

function modernizeValue(type: string, name: string, value: Json, options: OptionSchema, scope: Scope): Json {
  if (type === 'custom' && (name === 'char_filter' || name === 'filter')) {
    return mapList(value, (names) => modernizeParts(name, names, scope));
  }
  if (type === 'custom' && name === 'tokenizer') return modernizeParts(name, value, scope);
  if ((type === 'condition' && name === 'filter') || (type === 'multiplexer' && name === 'filters')) {
    return mapItems(value, (branch) => modernizeBranch(branch, scope));
  }
  if (name === 'stoptags' && type.startsWith('nori')) return mapItems(value, (tag) => splitStopTag(tag, scope.warn));
  return options[name]?.kind === 'boolean' ? modernizeBoolean(value, scope.warn) : value;
}

/** The names in a list, or in one text with commas. */
export function itemsOf(value: Json): readonly Json[] {
  if (typeof value === 'string') return value.split(',').map((item) => item.trim());
  return isJsonArray(value) ? value : [];
}

function mapList(value: Json, map: (items: readonly Json[]) => Json): Json {
  const items = itemsOf(value);
  const mapped = map(items);
  return mapped === items ? value : mapped;
}

function mapItems(value: Json, map: (item: string) => string | readonly string[]): Json {
  return mapList(value, (items) => {
    const mapped = items.map((item) => (typeof item === 'string' ? map(item) : item));
    return mapped.every((item, index) => item === items[index]) ? items : mapped.flat();
  });
}

/** One branch of a multiplexer is a text of names with commas. */
function modernizeBranch(branch: string, scope: Scope): string {
  const names = mapItems(branch, (name) => modernizeName('filter', name, scope));
  return isJsonArray(names) ? names.join(', ') : branch;
}

function splitStopTag(tag: string, warn: Warn): string | readonly string[] {
  const tags = SPLIT_STOP_TAGS.get(upperCase(tag));
  if (tags) warn(renamed(`the stop tag [${tag}]`, tags.join(', ')));
  return tags ?? tag;
}

/** What an index with these settings defines. Its keys read `index.analysis.{kind}.{name}.…`. */
export function definedIn(settings: Settings): IsDefined {
  const keys = [...settings.keys()].filter((key) => key.startsWith('index.analysis.'));
  const defined = new Set(keys.map((key) => key.split('.', 4).slice(2).join('.')));
  return (kind, name) => defined.has(`${kind}.${name}`);
}
