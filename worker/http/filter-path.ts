import { overLimit } from '../../engine/errors.ts';
import { isJsonArray, isJsonObject, type Json } from '../../engine/json.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';

/** What is left of a pattern: its names, where `*` matches within a name and `**` any number of names. */
type Pattern = readonly string[];

/** Cloudflare's limit for a whole URL. */
const MAX_LENGTH = 16_384;
/** A step is a character compared or copied. Some are kept as well, so this bounds memory too. */
const MAX_STEPS = 8_000_000;
const STEPS_PER_PATTERN = 16;

/** Runs before the route does, so that a write is not made and then answered with a refusal. */
export function checkFilterPath(expression: string): void {
  if (expression.length > MAX_LENGTH) {
    throw overLimit(`[filter_path] is over the limit of ${MAX_LENGTH} characters; give fewer patterns`);
  }
}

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
function filterFields(value: Json, included: readonly string[], excluded: readonly string[]): Json {
  const work = new Work();
  const split = (patterns: readonly string[]): Place =>
    new Place(
      patterns.map((pattern) => pattern.split('.')),
      work,
    );
  const remaining = excluded.length > 0 ? (select(value, split(excluded), false) ?? {}) : value;
  return included.length > 0 ? (select(remaining, split(included), true) ?? {}) : remaining;
}

/** Every pattern may be tried on every distinct path, and a document's keys are its user's to choose. */
class Work {
  #steps = 0;

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) {
      throw overLimit(`[filter_path] passed the work limit of ${MAX_STEPS} steps; give fewer patterns, or fewer [**]`);
    }
  }
}

/** The patterns left at one path. Items of a list share their paths, so each is worked out once. */
class Place {
  readonly patterns: readonly Pattern[];
  readonly isMatch: boolean;
  readonly #children = new Map<string, Place>();
  readonly #work: Work;

  constructor(patterns: readonly Pattern[], work: Work) {
    this.patterns = patterns;
    this.#work = work;
    this.isMatch = patterns.some((pattern) => pattern.length === 0);
  }

  under(key: string): Place {
    let child = this.#children.get(key);
    if (!child) {
      const patterns = key.split('.').reduce((left, name) => advance(left, name, this.#work), this.patterns);
      child = new Place(patterns, this.#work);
      this.#children.set(key, child);
    }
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
function advance(patterns: readonly Pattern[], name: string, work: Work): readonly Pattern[] {
  const next = new Map<string, Pattern>();
  const add = (pattern: Pattern): void => {
    const text = pattern.join('.');
    work.spend(text.length);
    next.set(text, pattern);
  };
  for (const pattern of patterns) {
    const first = pattern.findIndex((part) => part !== '**');
    work.spend(STEPS_PER_PATTERN + pattern.length + (pattern[first]?.length ?? 0) + name.length);
    if (first < 0) add([]);
    if (first > 0) add(pattern.slice(first - 1));
    if (first >= 0 && matchesWildcard(pattern[first], name)) add(pattern.slice(first + 1));
  }
  return [...next.values()];
}
