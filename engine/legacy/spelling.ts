import type { Json } from '../json.ts';
import { renamed, type Warn } from './warn.ts';

const CAPITAL = /[A-Z]/;

/** Until 5.0, Elasticsearch took most names in camel case too. A name without capitals comes back as it is. */
export function snakeCase(name: string): string {
  if (!CAPITAL.test(name)) return name;
  return name.replace(/[A-Z]/g, (capital, at) => (at === 0 ? '' : '_') + capital.toLowerCase());
}

/** Until 6.0, a boolean had more spellings. Any other value comes back as it is. */
export function modernizeBoolean(value: Json, warn: Warn): Json {
  const isTrue = value === 'yes' || value === 'on' || value === '1' || value === 1;
  const isFalse = value === 'no' || value === 'off' || value === '0' || value === 0;
  if (!isTrue && !isFalse) return value;
  warn(renamed(`[${value}] as a boolean`, String(isTrue)));
  return isTrue;
}
