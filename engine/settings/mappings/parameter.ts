import type { Json } from '../../json.ts';
import type { Reader } from './values.ts';

/** One parameter of a field, of an object or of the mappings as a whole. */
export interface Parameter {
  readonly read: Reader;
  /** The value that the normal form leaves out, unless the parameter is `alwaysShown`. */
  readonly default?: Json;
  readonly alwaysShown?: boolean;
  /** Whether `PUT _mapping` may change it. Without this it may not. */
  readonly mayBecome?: (value: Json | undefined) => boolean;
}

export type Parameters = Readonly<Record<string, Parameter>>;

export function fixed(read: Reader, fallback?: Json): Parameter {
  return { read, default: fallback };
}

export function updatable(read: Reader, fallback?: Json): Parameter {
  return { read, default: fallback, mayBecome: () => true };
}
