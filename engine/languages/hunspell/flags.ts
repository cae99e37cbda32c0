// A flag is a 16-bit number, however the files spell it, and a set of flags is a string of them.
import { decodeUtf8 } from '../../encoding.ts';
import { invalid, quote } from '../../errors.ts';
import type { Charset } from './source-file.ts';

export type FlagReader = (spelling: string) => string;

/** Stands for a special flag that the affix file does not declare. No set has it. */
export const NO_FLAG = 0;

/** Hunspell keeps the numbers from here on for itself. */
const FIRST_RESERVED_FLAG = 65510;

/** The reader for the format that `FLAG` names. Without one, each character is a flag. */
export function flagReader(format: string | undefined, charset: Charset): FlagReader {
  if (format === 'long') return readPairs;
  if (format === 'num') return readNumbers;
  if (format === 'UTF-8' && charset.isLatin1) {
    return (spelling) => decodeUtf8(Uint8Array.from(spelling, (character) => character.charCodeAt(0)));
  }
  if (format === 'UTF-8' || format === undefined) return (spelling) => spelling;
  throw invalid(`there is no flag format ${quote(format)}; use long, num or UTF-8`);
}

function readPairs(spelling: string): string {
  let flags = '';
  for (let i = 0; i + 1 < spelling.length; i += 2) {
    const [high, low] = [spelling.charCodeAt(i), spelling.charCodeAt(i + 1)];
    if ((high | low) > 0xff) throw invalid('a long flag is two Latin-1 characters');
    flags += String.fromCharCode((high << 8) | low);
  }
  return flags;
}

function readNumbers(spelling: string): string {
  let flags = '';
  for (const digits of spelling.replace(/[^\d,]/g, '').split(',')) {
    if (Number(digits) >= FIRST_RESERVED_FLAG) throw invalid(`a numeric flag must be below ${FIRST_RESERVED_FLAG}`);
    if (digits !== '') flags += String.fromCharCode(Number(digits));
  }
  return flags;
}

/** Gathers the distinct sets of a dictionary in one array. A set is its size and then its flags, in order. */
export class FlagSetTable {
  readonly #cells: number[] = [];
  readonly #places = new Map<string, number>();

  /** Where the set stands in the array. */
  add(flags: string): number {
    let place = this.#places.get(flags);
    if (place === undefined) {
      place = this.#cells.length;
      this.#places.set(flags, place);
      const distinct = new Set<number>();
      for (let i = 0; i < flags.length; i++) distinct.add(flags.charCodeAt(i));
      distinct.delete(NO_FLAG);
      this.#cells.push(distinct.size);
      for (const flag of Uint16Array.from(distinct).sort()) this.#cells.push(flag);
    }
    return place;
  }

  toArray(): Uint16Array {
    return Uint16Array.from(this.#cells);
  }
}

export function hasFlag(sets: Uint16Array, place: number, flag: number): boolean {
  let low = place + 1;
  let high = low + sets[place];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sets[middle] === flag) return true;
    if (sets[middle] < flag) low = middle + 1;
    else high = middle;
  }
  return false;
}
