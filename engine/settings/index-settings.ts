import { integer } from '../component/options.ts';
import type { Setting, Settings } from '../component/settings.ts';
import { AnalysisError, failedValidation, invalid, overLimit, quote } from '../errors.ts';
import type { JsonObject } from '../json.ts';
import { matchesParts } from '../text/wildcard.ts';
import { readSettings } from './settings-json.ts';

export interface UpdateOptions {
  readonly closed: boolean;
  /** Settings that the index has keep their values. */
  readonly preserveExisting: boolean;
}

const DEFAULTS = [
  ['index.number_of_shards', '1'],
  ['index.number_of_replicas', '1'],
  ['index.replication.type', 'DOCUMENT'],
] as const;

const MAX_TOKEN_COUNT = { key: 'index.analyze.max_token_count', default: 10_000, ceiling: 200_000 };
const MAX_PATTERNS = 100;

/** The whole-number settings that are checked, each with its least value. */
const MINIMUMS = {
  'index.number_of_shards': 1,
  'index.number_of_replicas': 0,
  'index.max_ngram_diff': 0,
  'index.max_shingle_diff': 0,
  'index.max_result_window': 1,
  'index.mapping.total_fields.limit': 0,
  'index.mapping.depth.limit': 1,
  [MAX_TOKEN_COUNT.key]: 1,
};

// Each name stands for that setting and for all under it.
/** What a cluster notes about an index of its own. */
const MANAGED = [
  'uuid',
  'creation_date',
  'creation_date_string',
  'provided_name',
  'version',
  'history.uuid',
  'verified_before_close',
  'resize',
  'shrink',
  'routing.allocation.initial_recovery',
];
/** Fixed when the index is created. */
const FINAL = ['number_of_shards', 'sort', 'soft_deletes.enabled', 'replication.type', 'mode', 'append_only'];
/** These change only while the index is closed. */
const STATIC = [
  'analysis',
  'similarity',
  'codec',
  'store',
  'shard.check_on_startup',
  'number_of_routing_shards',
  'routing_partition_size',
  'load_fixed_bitset_filters_eagerly',
  'queries.cache',
  'query_string.lenient',
  'mapping.coerce',
  'mapping.ignore_malformed',
];

function isAmong(names: readonly string[], key: string): boolean {
  const name = key.slice('index.'.length);
  return names.some((start) => name.startsWith(start) && (name.length === start.length || name[start.length] === '.'));
}

/** The settings of a new index. What another cluster noted about its own index is left out. */
export function parseSettings(object: JsonObject): Settings {
  const settings = new Map<string, Setting>();
  for (const [key, value] of readSettings(object)) {
    if (value !== null && !isAmong(MANAGED, key)) settings.set(key, value);
  }
  return completed(settings);
}

export function changeSettings(current: Settings, object: JsonObject, options: UpdateOptions): Settings {
  const changes = readSettings(object);
  if (changes.size === 0) throw failedValidation('there is no setting to update');
  const patterns: string[][] = [];
  for (const [key, value] of changes) {
    if (value === null && key.includes('*')) patterns.push(key.split('*'));
    else checkChange(key, options.closed);
  }
  if (patterns.length > MAX_PATTERNS) throw overLimit(`a request may reset at most ${MAX_PATTERNS} patterns`);

  const settings = new Map(current);
  for (const key of options.preserveExisting ? [] : current.keys()) {
    // A pattern passes over the settings that may not change.
    const reset = changes.get(key) === null || patterns.some((parts) => matchesParts(parts, key));
    if (reset && !refusalOf(key, options.closed)) settings.delete(key);
  }
  for (const [key, value] of changes) {
    if (value !== null && !(options.preserveExisting && current.has(key))) settings.set(key, value);
  }
  return completed(settings);
}

function checkChange(key: string, closed: boolean): void {
  if (key.includes('*')) throw new AnalysisError('settings_exception', `the pattern ${quote(key)} takes only null`);
  const refusal = refusalOf(key, closed);
  if (refusal) throw new AnalysisError(refusal.type, `${quote(key)} ${refusal.reason}`);
}

function refusalOf(key: string, closed: boolean): { type: string; reason: string } | undefined {
  if (isAmong(MANAGED, key)) return { type: 'settings_exception', reason: 'is kept by the service and cannot be set' };
  if (isAmong(FINAL, key)) {
    const type = closed ? 'settings_exception' : 'illegal_argument_exception';
    return { type, reason: 'is final; create a new index to change it' };
  }
  if (closed || !isAmong(STATIC, key)) return undefined;
  return {
    type: 'illegal_argument_exception',
    reason: 'cannot change while the index is open; POST /{index}/_close, update it, then POST /{index}/_open',
  };
}

function completed(settings: Map<string, Setting>): Settings {
  for (const [key, value] of DEFAULTS) if (!settings.has(key)) settings.set(key, value);
  for (const [key, min] of Object.entries(MINIMUMS)) {
    try {
      integer(undefined, { min }).read(settings, key);
    } catch (error) {
      // The reference has one error type for a bad index setting and another for a bad option of a component.
      throw error instanceof AnalysisError ? invalid(error.message) : error;
    }
  }
  return settings;
}

/** The most tokens in one response. A higher setting is kept, since clusters take it, but counts as the ceiling. */
export function maxTokenCount(settings: Settings): number {
  const count = integer(MAX_TOKEN_COUNT.default, { min: 1 }).read(settings, MAX_TOKEN_COUNT.key);
  return Math.min(count, MAX_TOKEN_COUNT.ceiling);
}
