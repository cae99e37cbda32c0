// Date formats, named or in Java's pattern letters, as the pieces that reading and writing share.
import { invalid, quote } from '../../errors.ts';

/** A run of one pattern letter, or literal text. `[` and `]` enclose what may be left out. */
export type Piece = { readonly letter: string; readonly width: number } | { readonly literal: string };

const TIME = 'HH:mm:ss';
const DATE = 'yyyy-MM-dd';
const OPTIONAL_TIME = "yyyy[-MM[-dd]]['T'[HH[:mm[:ss[.SSS]]][XXX]]]";
const NAMED: Readonly<Record<string, string>> = {
  date_optional_time: OPTIONAL_TIME,
  date_optional_time_nanos: OPTIONAL_TIME,
  iso8601: OPTIONAL_TIME,
  date: DATE,
  year: 'yyyy',
  year_month: 'yyyy-MM',
  year_month_day: DATE,
  date_time: `${DATE}'T'${TIME}[.SSS]XXX`,
  date_time_no_millis: `${DATE}'T'${TIME}XXX`,
  date_hour: `${DATE}'T'HH`,
  date_hour_minute: `${DATE}'T'HH:mm`,
  date_hour_minute_second: `${DATE}'T'${TIME}`,
  date_hour_minute_second_millis: `${DATE}'T'${TIME}.SSS`,
  date_hour_minute_second_fraction: `${DATE}'T'${TIME}.SSS`,
  hour_minute: 'HH:mm',
  hour_minute_second: TIME,
  hour_minute_second_millis: `${TIME}.SSS`,
  basic_date: 'yyyyMMdd',
  basic_date_time: "yyyyMMdd'T'HHmmss.SSSX",
  basic_date_time_no_millis: "yyyyMMdd'T'HHmmssX",
};
const PIECE = /'([^']*)'|([a-zA-Z])\2*|./gs;
const KNOWN_LETTERS = 'yuMdHhamsSXZE[]';
const MAX_PATTERN_LENGTH = 100;

export const MONTHS = 'January February March April May June July August September October November December';
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

export function isNamedFormat(format: string): boolean {
  return Object.hasOwn(NAMED, format.replace(/^strict_/, ''));
}

export function piecesOf(format: string): Piece[] {
  const refusal = () => invalid(`the date format ${quote(format)} is not supported; use one such as [${DATE} ${TIME}]`);
  if (format.length > MAX_PATTERN_LENGTH) throw refusal();
  const pattern = isNamedFormat(format) ? NAMED[format.replace(/^strict_/, '')] : format;
  let depth = 0;
  const pieces = [...pattern.matchAll(PIECE)].map(([text, quoted, letter]): Piece => {
    if (quoted !== undefined) return { literal: quoted || "'" };
    if (letter === undefined && text !== '[' && text !== ']') return { literal: text };
    if (text === '[') depth++;
    if (!KNOWN_LETTERS.includes(text[0]) || (text === ']' && --depth < 0)) throw refusal();
    return { letter: text[0], width: text.length };
  });
  if (depth > 0) throw refusal();
  return pieces;
}

/** The English names of months or weekdays, in three letters unless the pattern has four. */
export function namesOf(names: string, width: number): string[] {
  return names.split(' ').map((name) => (width < 4 ? name.slice(0, 3) : name));
}
