import { AnalysisError, didYouMean, invalid, quote } from '../errors.ts';
import type { Json } from '../json.ts';
import { type Setting, type Settings, settingsUnder } from './settings.ts';

export const MAX_INT = 2 ** 31 - 1;

/** One option of a component: how to read it, and what the catalogue says of it. */
export interface Option<Value> {
  readonly kind: 'integer' | 'number' | 'boolean' | 'text' | 'choice' | 'list' | 'file' | 'group';
  readonly default?: Json;
  readonly choices?: readonly string[];
  readonly required?: boolean;
  read(settings: Settings, name: string): Value;
}

export type OptionSchema = Readonly<Record<string, Option<unknown>>>;
export type OptionValues<Schema> = { [Name in keyof Schema]: Schema[Name] extends Option<infer V> ? V : never };

export function readOptions<Schema extends OptionSchema>(schema: Schema, settings: Settings): OptionValues<Schema> {
  const entries = Object.entries(schema).map(([name, option]) => [name, option.read(settings, name)]);
  return Object.fromEntries(entries) as OptionValues<Schema>;
}

/** A quirk: where the reference wants one value and gets a list, it reads the list's printed form. */
function asText(setting: Setting): string {
  return typeof setting === 'string' ? setting : `[${setting.join(', ')}]`;
}

function scalar<Value, Default extends Json | undefined>(
  kind: Option<unknown>['kind'],
  fallback: Default,
  parse: (text: string, name: string) => Value,
): Option<Value | Default> {
  return {
    kind,
    default: fallback,
    read(settings, name) {
      const setting = settings.get(name);
      return setting === undefined ? fallback : parse(asText(setting), name);
    },
  };
}

function notA(what: string, name: string, text: string): AnalysisError {
  return new AnalysisError('settings_exception', `[${name}] must be ${what}, not ${quote(text)}`);
}

// Each of these takes its default, or `undefined` for an option that may be left out.

export function integer<Default extends number | undefined>(
  fallback: Default,
  { min = -MAX_INT - 1, max = MAX_INT } = {},
): Option<number | Default> {
  return scalar('integer', fallback, (text, name) => {
    const value = Number(text);
    if (!/^[+-]?\d+$/.test(text) || value !== (value | 0)) throw notA('a 32-bit whole number', name, text);
    if (value < min) throw invalid(`[${name}] must be at least ${min}, not ${value}`);
    if (value > max) throw invalid(`[${name}] must be at most ${max}, not ${value}`);
    return value;
  });
}

export function boolean<Default extends boolean | undefined>(fallback: Default): Option<boolean | Default> {
  return scalar('boolean', fallback, (text, name) => {
    if (text === 'true' || text === 'false') return text === 'true';
    if (text.trim() === '') return fallback;
    throw invalid(`[${name}] must be true or false, not ${quote(text)}`);
  });
}

export function text<Default extends string | undefined>(fallback: Default): Option<string | Default> {
  return scalar('text', fallback, (value) => value);
}

/** One of a few words, in any case. It reads as the spelling in `choices`. */
export function choice<const Choice extends string, Default extends Choice | undefined>(
  choices: readonly Choice[],
  fallback: Default,
): Option<Choice | Default> {
  const option = scalar('choice', fallback, (value, name) => {
    const found = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (found !== undefined) return found;
    const mend = didYouMean(value, choices) || `; use one of ${choices.join(', ')}`;
    throw invalid(`[${name}] cannot be ${quote(value)}${mend}`);
  });
  return { ...option, choices };
}

/** A path among the caller's files. */
export function file(): Option<string | undefined> {
  return scalar('file', undefined, (path) => path);
}

/** A list, or one text that is split at its commas. */
export function list<Default extends readonly string[] | undefined>(
  fallback: Default,
): Option<readonly string[] | Default> {
  return {
    kind: 'list',
    default: fallback,
    read(settings, name) {
      const setting = settings.get(name);
      if (typeof setting !== 'string') return setting ?? fallback;
      const items = setting.split(',');
      while (items.at(-1) === '') items.pop();
      return items.length === 0 ? fallback : items.map((item) => item.trim());
    },
  };
}

/** An object of settings, such as `script`. Its short form, one value, reads under the empty key. */
export function group(): Option<Settings> {
  return {
    kind: 'group',
    read(settings, name) {
      const short = settings.get(name);
      return short === undefined ? settingsUnder(settings, name) : new Map([['', short]]);
    },
  };
}

export function required<Value>(option: Option<Value | undefined>): Option<Value> {
  return {
    ...option,
    required: true,
    read(settings, name) {
      const value = option.read(settings, name);
      if (value === undefined) throw invalid(`[${name}] is required`);
      return value;
    },
  };
}
