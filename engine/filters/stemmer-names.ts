import { type AnalysisError, didYouMean, invalid, quote } from '../errors.ts';
import { lowerCase, upperCase } from '../text/strings.ts';
import { SNOWBALL_STEMMERS, STEMMERS } from './stemmer-tables.ts';

/** The key in `SNOWBALL_STEMMERS` for a name. Only its first letter may be in either case. */
export function findSnowballLanguage(name: string): string | undefined {
  const key = upperCase(name.slice(0, 1)) + name.slice(1);
  return SNOWBALL_STEMMERS.has(key) ? key : undefined;
}

/** The key in `STEMMERS` for a name in any case, with its underscore or in camel case. */
export function findStemmerLanguage(name: string): string | undefined {
  const wanted = lowerCase(name);
  return STEMMERS.keys().find((key) => key === wanted || key.replace('_', '') === wanted);
}

export function unknownLanguage(name: string, known: readonly string[]): AnalysisError {
  const mend = didYouMean(name, known) || `; use one of ${known.join(', ')}`;
  return invalid(`there is no stemmer for the [language] ${quote(name)}${mend}`);
}
