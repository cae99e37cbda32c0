// What the pack holds. Its builder and its readers share this.
import type { CollationSettings } from './settings.ts';

export const ROOT_CHUNK = 'root';
export const ORDER_CHUNK = 'order';

export const BLOCK_BITS = 6;
export const BLOCK_SIZE = 1 << BLOCK_BITS;

/** The value of a code point in a table of two levels. Past its end, every value is 0. */
export function lookUp(blocks: Uint16Array, values: Uint32Array, codePoint: number): number {
  const block = codePoint >> BLOCK_BITS;
  return block < blocks.length ? values[(blocks[block] << BLOCK_BITS) | (codePoint & (BLOCK_SIZE - 1))] : 0;
}

/**
 * A list of elements in one word. With a low byte of 0, the word is the primary of one plain element. Otherwise the low
 * byte is their count, and the rest their index in `elements`. The word 0 is no mapping.
 */
export type Handle = number;

export type ContextRow = [first: number, prefix: string, suffix: string, elements: Handle];

/** The mappings of the root, or those in which a locale differs from it. */
export interface TableArrays {
  readonly blocks: Uint16Array;
  readonly handles: Uint32Array;
  /** Two words for each element, as `unpackElement` takes them. */
  readonly elements: Uint32Array;
  /** The contractions and prefixes, as JSON: a list of `ContextRow`. */
  readonly contexts: Uint8Array;
}

export interface RootArrays extends TableArrays {
  /** By code point: the combining class at the start of its decomposition, times 256, plus that at the end. */
  readonly classBlocks: Uint16Array;
  readonly classes: Uint32Array;
  /** By lead byte: 1 where a key writes that byte only once for a run of primaries. */
  readonly compressible: Uint8Array;
  /** The top two bytes of the first primary of each script or group. The first and last range never move. */
  readonly rangeStarts: Uint16Array;
}

export interface OrderArrays {
  readonly primaries: Uint32Array;
  readonly rests: Uint32Array;
}

/** `[last implicit]` and `[last trailing]` are missing, since ICU refuses them. */
export type ResetPosition =
  | `${'first' | 'last'} ${'tertiary ignorable' | 'secondary ignorable' | 'primary ignorable' | 'variable' | 'regular'}`
  | 'first implicit'
  | 'first trailing';

/** One type of one locale. `table` and `rules` name chunks; the private types, which serve imports, have only rules. */
export interface LocaleCollation {
  readonly table?: string;
  readonly rules: string;
  readonly settings?: Partial<CollationSettings>;
  readonly reorder?: readonly string[];
}

export interface CollationMeta {
  /** The root's. */
  readonly settings: CollationSettings;
  readonly positions: Readonly<Record<ResetPosition, [primary: number, rest: number]>>;
  readonly boundaries: Readonly<Record<'lastCommonSecondary' | 'secondaryBoundary' | 'tertiaryBoundary', number>>;
  /** The ranges of spaces, punctuation, symbols, currency signs and digits, and then those that are kept free. */
  readonly groups: readonly number[];
  /** By a script's names, in lower case and without underscores: its range, or 0 if it has no letters of its own. */
  readonly scripts: Readonly<Record<string, number>>;
  readonly collations: readonly LocaleCollation[];
  /** By ICU's locale id: its default type, and the index in `collations` of each type that differs from the root's. */
  readonly locales: Readonly<Record<string, readonly [defaultType: string, types: Readonly<Record<string, number>>]>>;
  /** By language, or language and region: its script, where that is not Latin. */
  readonly likelyScripts: Readonly<Record<string, string>>;
  /** Three-letter codes of languages and regions, and BCP 47's names of types, with what ICU's data calls them. */
  readonly shortCodes: Readonly<Record<string, string>>;
  readonly typeNames: Readonly<Record<string, string>>;
}
