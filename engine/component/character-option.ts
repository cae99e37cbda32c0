import { invalid, quote } from '../errors.ts';
import { type Option, text } from './options.ts';

/** An option that is one UTF-16 unit, such as a separator. */
export function character<Default extends string | undefined>(fallback: Default): Option<string | Default> {
  const option = text(fallback);
  return {
    ...option,
    read(settings, name) {
      const value = option.read(settings, name);
      if (value === undefined || value.length === 1) return value;
      throw invalid(`[${name}] must be a single character, not ${quote(value)}`);
    },
  };
}
