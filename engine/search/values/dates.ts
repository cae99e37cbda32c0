// Dates as nanoseconds since 1970, read and written in a mapping's `format`.
import { isNamedFormat, MONTHS, namesOf, type Piece, piecesOf, WEEKDAYS } from './date-patterns.ts';

export const NANOS_PER_MILLI = 1_000_000n;
const EPOCH = /^(-?)(\d{1,19})(?:\.(\d{1,9}))?$/;
const ZONE = /Z|[-+]\d\d(?::?\d\d)?/y;
const FRACTION = /\d{1,9}/y;
const MAX_KEPT_FORMATS = 100;
const keptPieces = new Map<string, readonly Piece[]>();

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

/** Tries each of the formats that `||` joins. With `roundUp`, a time that is left out is the last of its day. */
export function parseDate(text: string, formats: string, roundUp = false): bigint | undefined {
  for (const format of formats.split('||')) {
    const places = epochPlaces(format);
    const nanos = places ? parseEpoch(text, places, roundUp) : parsePattern(text, format, roundUp);
    if (nanos !== undefined) return nanos;
  }
  return undefined;
}

/** Writes a date in UTC, in the first of the formats. */
export function formatDate(nanos: bigint, formats: string): string {
  const [format] = formats.split('||');
  const millis = floorDivide(nanos, NANOS_PER_MILLI);
  if (epochPlaces(format)) return String(Number(millis) / (format === 'epoch_second' ? 1000 : 1));
  const date = new Date(Number(millis));
  const fraction = String(nanos - floorDivide(nanos, 10n ** 9n) * 10n ** 9n).padStart(9, '0');
  const write = (piece: Piece): string => {
    if ('literal' in piece) return piece.literal;
    if (piece.letter !== 'S') return writePart(date, piece.letter, piece.width);
    return format.endsWith('_nanos') ? fraction.replace(/0{1,6}$/, '') : fraction.slice(0, piece.width);
  };
  return pieces(format).map(write).join('');
}

function writePart(date: Date, letter: string, width: number): string {
  const padded = (value: number) => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
  switch (letter) {
    case 'y':
    case 'u':
      return padded(width === 2 ? date.getUTCFullYear() % 100 : date.getUTCFullYear());
    case 'M':
      return width > 2 ? namesOf(MONTHS, width)[date.getUTCMonth()] : padded(date.getUTCMonth() + 1);
    case 'E':
      return namesOf(WEEKDAYS, width)[date.getUTCDay()];
    case 'd':
      return padded(date.getUTCDate());
    case 'H':
      return padded(date.getUTCHours());
    case 'h':
      return padded(date.getUTCHours() % 12 || 12);
    case 'a':
      return date.getUTCHours() < 12 ? 'AM' : 'PM';
    case 'm':
      return padded(date.getUTCMinutes());
    case 's':
      return padded(date.getUTCSeconds());
    case 'X':
      return 'Z';
    default:
      return letter === 'Z' ? '+0000' : '';
  }
}

function pieces(format: string): readonly Piece[] {
  if (keptPieces.size > MAX_KEPT_FORMATS) keptPieces.clear();
  const found = keptPieces.get(format) ?? piecesOf(format);
  keptPieces.set(format, found);
  return found;
}

/** The decimal places from an epoch format's unit down to nanoseconds. */
function epochPlaces(format: string): number | undefined {
  if (format === 'epoch_millis') return 6;
  return format === 'epoch_second' ? 9 : undefined;
}

function parseEpoch(text: string, places: number, roundUp: boolean): bigint | undefined {
  const [, sign, whole, fraction = ''] = EPOCH.exec(text) ?? [];
  if (whole === undefined || fraction.length > places) return undefined;
  const nanos = BigInt(sign + whole + fraction.padEnd(places, '0'));
  return roundUp && fraction === '' ? nanos + 10n ** BigInt(places) - 1n : nanos;
}

function parsePattern(text: string, format: string, roundUp: boolean): bigint | undefined {
  const named = isNamedFormat(format);
  const loose = named && !/^(strict_|basic_|iso)/.test(format);
  let parts: Record<string, number> = {};
  let position = 0;
  /** Where each open optional section began. Once a piece fails, the rest of its section is passed over. */
  const sections: { position: number; parts: Record<string, number> }[] = [];
  let failedDepth: number | undefined;
  for (const piece of pieces(format)) {
    if ('letter' in piece && piece.letter === '[') {
      sections.push({ position, parts: { ...parts } });
    } else if ('letter' in piece && piece.letter === ']') {
      if (failedDepth === sections.length) {
        ({ position, parts } = sections[failedDepth - 1]);
        failedDepth = undefined;
      }
      sections.pop();
    } else if (failedDepth === undefined) {
      const found = 'literal' in piece ? literalAt(text, position, piece.literal, named) : partAt(piece);
      if (found === undefined) failedDepth = sections.length;
      else position += found.length;
    }
  }
  return failedDepth === undefined && position === text.length ? instantOf(parts, roundUp) : undefined;

  function partAt({ letter, width }: { letter: string; width: number }): string | undefined {
    const names = namesFor(letter, width);
    if (names) {
      parts[letter] = names.findIndex((name) => text.startsWith(name, position)) + 1;
      return names[parts[letter] - 1];
    }
    const isZone = letter === 'X' || letter === 'Z';
    const isYear = letter === 'y' || letter === 'u';
    let found: string | undefined;
    if (isZone || (letter === 'S' && named)) {
      const expression = isZone ? ZONE : FRACTION;
      expression.lastIndex = position;
      found = expression.exec(text)?.[0];
    } else if (isYear && loose) {
      found = /^-?\d{1,5}/.exec(text.slice(position))?.[0];
    } else {
      const longest = width === 1 && letter !== 'S' ? (isYear ? 4 : 2) : width;
      found = /^\d+/.exec(text.slice(position, position + longest))?.[0];
      if (found !== undefined && found.length < width && !loose) return undefined;
    }
    if (found === undefined) return undefined;
    if (isZone) parts.Z = zoneMinutes(found);
    else if (isYear) parts.y = Number(found) + (width === 2 ? 2000 : 0);
    else parts[letter] = Number(letter === 'S' ? found.padEnd(9, '0') : found);
    return found;
  }
}

function literalAt(text: string, position: number, literal: string, named: boolean): string | undefined {
  const isDecimalComma = named && literal === '.' && text[position] === ',';
  return isDecimalComma || text.startsWith(literal, position) ? literal : undefined;
}

function namesFor(letter: string, width: number): string[] | undefined {
  if (letter === 'a') return ['AM', 'PM'];
  if (letter === 'E') return namesOf(WEEKDAYS, width);
  return letter === 'M' && width > 2 ? namesOf(MONTHS, width) : undefined;
}

function zoneMinutes(zone: string): number {
  const digits = zone.slice(1).replace(':', '');
  return (zone[0] === '-' ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

function instantOf(parts: Readonly<Record<string, number>>, roundUp: boolean): bigint | undefined {
  const missing = (last: number) => (roundUp ? last : 0);
  const { y = 1970, M = 1, d = 1, h, a, m = missing(59), s = missing(59), S = missing(999_999_999), Z = 0 } = parts;
  const hour = h === undefined ? (parts.H ?? missing(23)) : (h % 12) + (a === 2 ? 12 : 0);
  const date = new Date(0);
  date.setUTCFullYear(y, M - 1, d);
  if (date.getUTCMonth() !== M - 1 || hour > 23 || h > 12 || m > 59 || s > 59 || Math.abs(Z) > 18 * 60)
    return undefined;
  return BigInt(date.getTime() + ((hour * 60 + m - Z) * 60 + s) * 1000) * NANOS_PER_MILLI + BigInt(S);
}
