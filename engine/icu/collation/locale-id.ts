// Reads a locale as ICU does: `de_DE@collation=phonebook`, or a language tag such as `de-DE-u-co-phonebk`.

import { ownValue } from '../../json.ts';
import { lowerCase, upperCase } from '../../text/strings.ts';
import type { CollationMeta } from './layout.ts';

export interface LocaleId {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variants: readonly string[];
  /** By ICU's long names, in lower case. */
  readonly keywords: ReadonlyMap<string, string>;
}

/** BCP 47's keys and values for collation, with ICU's names for them. */
const TAG_KEYS: Readonly<Record<string, string>> = {
  co: 'collation',
  ka: 'colalternate',
  kb: 'colbackwards',
  kc: 'colcaselevel',
  kf: 'colcasefirst',
  kh: 'colhiraganaquaternary',
  kk: 'colnormalization',
  kn: 'colnumeric',
  kr: 'colreorder',
  ks: 'colstrength',
  vt: 'variabletop',
};
const TAG_VALUES: Readonly<Record<string, string>> = {
  '': 'yes',
  true: 'yes',
  false: 'no',
  noignore: 'non-ignorable',
  level1: 'primary',
  level2: 'secondary',
  level3: 'tertiary',
  level4: 'quaternary',
  identic: 'identical',
};

export function parseLocaleId(id: string, meta: CollationMeta): LocaleId {
  const text = lowerCase(id);
  const at = text.indexOf('@');
  const subtags = text.split(/[@.]/, 1)[0].split(/[-_]/);
  const extensions = at < 0 ? subtags.findIndex((subtag) => subtag.length === 1) : -1;
  // A tag counts only as far as it is well formed.
  const malformed = extensions < 0 ? -1 : subtags.findIndex((subtag) => !/^[a-z\d]{1,8}$/.test(subtag));
  if (malformed > 0) subtags.length = malformed;
  const keywords =
    extensions < 0 ? readKeywords(at < 0 ? '' : text.slice(at + 1)) : readExtensions(subtags.splice(extensions), meta);

  const shorten = (code: string): string => ownValue(meta.shortCodes, code) ?? code;
  const take = (shape: RegExp): string => (shape.test(subtags[0] ?? '') ? (subtags.shift() ?? '') : '');
  const language = shorten(subtags.shift() ?? '');
  const script = take(/^[a-z]{4}$/).replace(/^./, upperCase);
  const region = shorten(upperCase(take(/^(.{2,3})?$/)));
  const variants = subtags.filter((subtag) => subtag !== '').map(upperCase);
  if (keywords.get('va') === 'posix' && extensions >= 0 && variants.length === 0) variants.push('POSIX');
  return { language, script, region, variants, keywords };
}

function readKeywords(list: string): Map<string, string> {
  const keywords = new Map<string, string>();
  for (const item of list.split(';')) {
    const equals = item.indexOf('=');
    const [key, value] = [item.slice(0, equals).trim(), item.slice(equals + 1).trim()];
    if (equals > 0 && value !== '' && !keywords.has(key)) keywords.set(key, value);
  }
  return keywords;
}

function readExtensions(subtags: readonly string[], { typeNames }: CollationMeta): Map<string, string> {
  const values = new Map<string, string[]>();
  let singleton = '';
  let current: string[] = [];
  for (const subtag of subtags) {
    if (subtag === 'x') break;
    if (subtag.length > 2) {
      current.push(subtag);
      continue;
    }
    current = [];
    if (subtag.length === 1) singleton = subtag;
    else if (singleton === 'u' && !values.has(subtag)) values.set(subtag, current);
  }
  const keywords = new Map<string, string>();
  for (const [key, parts] of values) {
    const value = parts.join('-');
    keywords.set(ownValue(TAG_KEYS, key) ?? key, ownValue(key === 'co' ? typeNames : TAG_VALUES, value) ?? value);
  }
  return keywords;
}
