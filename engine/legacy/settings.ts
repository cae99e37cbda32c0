import { overLimit } from '../errors.ts';
import type { Json, JsonObject } from '../json.ts';
import { settingsOfUpdate } from '../settings/index-definition.ts';
import { readSettings } from '../settings/settings-json.ts';
import { type IsDefined, itemsOf, modernizeDefinition, NOTHING_DEFINED, type Scope } from './components.ts';
import { type ComponentKind, HTML_ANALYZER } from './renames.ts';
import { noting, renamed, type Warn } from './warn.ts';

type Section = ComponentKind | 'normalizer';
type Definitions = Record<Section, Map<string, JsonObject>>;

const DEFINITION_KEY = /^index\.analysis\.(char_filter|tokenizer|filter|analyzer|normalizer)\.([^.]*)\.(.*)$/s;
/** Each alias becomes a copy of its analyzer, and these are the characters that all copies may take. */
const MAX_COPIED_LENGTH = 4_000_000;

/** The body of `PUT _settings` in its current spelling. `isDefined` tells what the index defines already. */
export function modernizeSettingsUpdate(
  body: JsonObject,
  warn: Warn,
  isDefined: IsDefined = NOTHING_DEFINED,
): JsonObject {
  const given = settingsOfUpdate(body);
  const { settings } = modernizeSettings(given, { warn, isDefined });
  return settings === given ? body : settings;
}

/** Index settings in their current spelling (flat, if anything was old), and what they define. */
export function modernizeSettings(given: JsonObject, outer: Scope): { settings: JsonObject; isDefined: IsDefined } {
  const { definitions, others } = takeApart(given);
  const { warn, warnings } = noting(outer.warn);
  const isDefined: IsDefined = (kind, name) => definitions[kind].has(name) || outer.isDefined(kind, name);

  expandHtmlAnalyzers(definitions, warn);
  copyAliases(definitions.analyzer, warn);
  renameIndexDefault(definitions.analyzer, warn);
  const entries = [...others];
  for (const [section, named] of Object.entries(definitions) as [Section, Map<string, JsonObject>][]) {
    for (const [name, definition] of named) {
      const current = modernizeDefinition(section === 'normalizer' ? 'analyzer' : section, definition, {
        warn,
        isDefined,
      });
      for (const [option, value] of Object.entries(current))
        entries.push([`index.analysis.${section}.${name}.${option}`, value]);
    }
  }
  return { settings: warnings.size === 0 ? given : Object.fromEntries(entries), isDefined };
}

function takeApart(settings: JsonObject): { definitions: Definitions; others: [string, Json | undefined][] } {
  const definitions: Record<Section, Map<string, Record<string, Json>>> = {
    char_filter: new Map(),
    tokenizer: new Map(),
    filter: new Map(),
    analyzer: new Map(),
    normalizer: new Map(),
  };
  const others: [string, Json][] = [];
  for (const [key, value] of readSettings(settings)) {
    const [, section, name = '', option = ''] = DEFINITION_KEY.exec(key) ?? [];
    if (section === undefined) {
      others.push([key, value]);
    } else {
      const named = definitions[section as Section];
      // Without a prototype, `__proto__` is an option like any other.
      const definition: Record<string, Json> = named.get(name) ?? Object.create(null);
      definition[option] = value;
      named.set(name, definition);
    }
  }
  return { definitions, others };
}

function expandHtmlAnalyzers({ analyzer, filter }: Definitions, warn: Warn): void {
  for (const [name, { type, stopwords, stopwords_path, ...rest }] of analyzer) {
    if (type !== HTML_ANALYZER.name) continue;
    warn(HTML_ANALYZER.warning);
    const filters: string[] = [...HTML_ANALYZER.chain.filter];
    if (stopwords || stopwords_path) {
      let stop = `${name}_stop`;
      while (filter.has(stop)) stop += '_';
      filter.set(stop, { type: 'stop', stopwords, stopwords_path });
      filters.push(stop);
    }
    analyzer.set(name, { ...rest, type: 'custom', ...HTML_ANALYZER.chain, filter: filters });
  }
}

function copyAliases(analyzers: Map<string, JsonObject>, warn: Warn): void {
  let copiedLength = 0;
  for (const [name, { alias, ...definition }] of [...analyzers]) {
    if (alias === undefined || alias === null) continue;
    warn('the [alias] of an analyzer was removed in 5.0; each alias is now a copy of its analyzer');
    const names = itemsOf(alias)
      .map(String)
      .filter((other) => other !== '' && !analyzers.has(other));
    const optionsLength = JSON.stringify(definition).length;
    const optionCount = Object.keys(definition).length;
    for (const other of names) copiedLength += optionsLength + optionCount * other.length;
    if (copiedLength > MAX_COPIED_LENGTH) {
      throw overLimit(`the copies that analyzers' aliases stand for may have at most ${MAX_COPIED_LENGTH} characters`);
    }
    for (const other of [name, ...names]) analyzers.set(other, definition);
  }
}

/** Beside `default_index`, the analyzer `default` served searches alone. */
function renameIndexDefault(analyzers: Map<string, JsonObject>, warn: Warn): void {
  const forIndexing = analyzers.get('default_index');
  if (!forIndexing) return;
  warn(renamed('the analyzer [default_index]', 'default'));
  const forSearching = analyzers.get('default_search') ?? analyzers.get('default');
  if (forSearching) analyzers.set('default_search', forSearching);
  analyzers.set('default', forIndexing).delete('default_index');
}
