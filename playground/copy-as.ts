import { isJsonObject, type Json, type JsonObject } from '../engine/json.ts';
import { readSettings, showSettings } from '../engine/settings/settings-json.ts';
import { currentKey } from './api.ts';
import { readDiffSide } from './diff-side.ts';
import { type IndexReading, readIndex } from './index-body.ts';
import { activeStages, requestOf } from './requests.ts';
import type { Stage, State } from './state.ts';

/** What a terminal may act on, or what reorders a command as it is shown. JSON escapes the other controls itself. */
const UNSAFE_TO_PASTE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function readableIndex(state: State): IndexReading {
  const reading = readIndex(state.index);
  if (reading.error) throw new Error(`Mend the index settings first. ${reading.error}`);
  return reading;
}

/** The current view's request, for a POSIX shell. It names the key by a variable, and never holds it. */
export function asCurl(state: State, origin: string): string {
  readableIndex(state);
  const fault = state.view === 'diff' && (readDiffSide(state.diff.left).error ?? readDiffSide(state.diff.right).error);
  if (fault) throw new Error(fault);
  const { path, body } = requestOf(state);
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return [
    `curl ${shellQuote(`${origin}${path}?pretty`)}`,
    ...(currentKey() ? ['-H "Authorization: ApiKey $API_KEY"'] : []),
    "-H 'Content-Type: application/json'",
    `-d ${shellQuote(JSON.stringify(body, null, 2).replace(UNSAFE_TO_PASTE, escaped))}`,
  ].join(' \\\n  ');
}

const objectOr = (value: Json | undefined): JsonObject => (isJsonObject(value) ? value : {});

/** A body for `PUT /{index}`: the index settings, with the analyzer of the Analyze view added under a free name. */
export function asIndexSettings(state: State): string {
  const { body, analyzers } = readableIndex(state);
  const given = [...readSettings(objectOr(body.settings))].flatMap(([key, value]) =>
    value === null ? [] : [[key, value] as const],
  );
  const settings = objectOr(showSettings(new Map(given), false).index);
  const analysis = { ...objectOr(settings.analysis) };

  const define = (kind: string, stem: string, definition: JsonObject): string => {
    const defined = objectOr(analysis[kind]);
    let name = `my_${stem}`;
    for (let count = 2; Object.hasOwn(defined, name); count++) name = `my_${stem}_${count}`;
    analysis[kind] = { ...defined, [name]: definition };
    return name;
  };
  const nameOf = (kind: string, definition: Stage['definition']): string =>
    typeof definition === 'string' ? definition : define(kind, String(definition.type), definition);

  const { analyzer } = state.analyze;
  if (typeof analyzer !== 'string') {
    const charFilters = activeStages(analyzer.char_filter).map((definition) => nameOf('char_filter', definition));
    define('analyzer', 'analyzer', {
      type: 'custom',
      ...(charFilters.length > 0 && { char_filter: charFilters }),
      tokenizer: nameOf('tokenizer', analyzer.tokenizer.definition),
      filter: activeStages(analyzer.filter).map((definition) => nameOf('filter', definition)),
    });
  } else if (!analyzers.includes(analyzer)) {
    define('analyzer', 'analyzer', { type: analyzer || 'standard' });
  }
  return JSON.stringify({ settings: { ...settings, analysis }, mappings: body.mappings }, null, 2);
}
