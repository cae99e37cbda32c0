import { isJsonArray, isJsonObject, type Json } from '../../engine/json.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';

/** What is left of a pattern: its names, where `*` matches within a name and `**` any number of names. */
type Pattern = readonly string[];

/** Applies Elasticsearch's `filter_path`: dotted patterns between commas, and `-` before those to leave out. */
export function filterPaths(value: Json, expression: string): Json {
  const patterns = expression
    .split(',')
    .map((pattern) => pattern.trim())
    .filter(Boolean);
  const excluded = patterns.filter((pattern) => pattern.startsWith('-')).map((pattern) => pattern.slice(1));
  return filterFields(
    value,
    patterns.filter((pattern) => !pattern.startsWith('-')),
    excluded,
  );
}

/** Keeps what the `included` patterns reach (everything, when there are none), less what the `excluded` ones do. */
export function filterFields(value: Json, included: readonly string[], excluded: readonly string[]): Json {
  const split = (patterns: readonly string[]): Place => new Place(patterns.map((pattern) => pattern.split('.')));
  const remaining = excluded.length > 0 ? (select(value, split(excluded), false) ?? {}) : value;
  return included.length > 0 ? (select(remaining, split(included), true) ?? {}) : remaining;
}

/** The patterns left at one path. Items of a list share their paths, so each is worked out once. */
class Place {
  readonly patterns: readonly Pattern[];
  readonly isMatch: boolean;
  readonly #children = new Map<string, Place>();

  constructor(patterns: readonly Pattern[]) {
    this.patterns = patterns;
    this.isMatch = patterns.some((pattern) => pattern.length === 0);
  }

  under(key: string): Place {
    const child = this.#children.get(key) ?? new Place(key.split('.').reduce(advance, this.patterns));
    this.#children.set(key, child);
    return child;
  }
}

function select(value: Json, place: Place, keepsMatches: boolean): Json | undefined {
  if (place.isMatch) return keepsMatches ? value : undefined;
  if (place.patterns.length === 0 || typeof value !== 'object' || value === null)
    return keepsMatches ? undefined : value;
  if (isJsonArray(value)) {
    const items = value.map((item) => select(item, place, keepsMatches)).filter((item) => item !== undefined);
    return items.length > 0 || (!keepsMatches && value.length === 0) ? items : undefined;
  }
  const entries = Object.entries(isJsonObject(value) ? value : {}).flatMap(([key, inner]) => {
    const kept = inner === undefined ? undefined : select(inner, place.under(key), keepsMatches);
    return kept === undefined ? [] : [[key, kept]];
  });
  return entries.length > 0 || (!keepsMatches && Object.keys(value).length === 0)
    ? Object.fromEntries(entries)
    : undefined;
}

/** The patterns that remain after one name, each once, so that many `**` cannot multiply them. */
function advance(patterns: readonly Pattern[], name: string): Pattern[] {
  const next = new Map<string, Pattern>();
  const add = (pattern: Pattern) => next.set(pattern.join('.'), pattern);
  for (const pattern of patterns) {
    const first = pattern.findIndex((part) => part !== '**');
    if (first < 0) add([]);
    if (first > 0) add(pattern.slice(first - 1));
    if (first >= 0 && matchesWildcard(pattern[first], name)) add(pattern.slice(first + 1));
  }
  return [...next.values()];
}
