// The layout of the `icu-properties` pack, but for the names of characters.
import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { lowerCase } from '../../text/strings.ts';
import {
  binaryPropertySet,
  blockSet,
  conjunctBreakSet,
  graphemeBreakSet,
  type SetsByName,
  scriptSet,
} from '../../text/unicode-properties.ts';

export const PROPERTIES_CHUNK = 'properties';
export const STRINGS_CHUNK = 'strings';

export interface PropertyValue {
  /** All its aliases. A binary property has one value, which bears the property's own names. */
  readonly names: readonly string[];
  /** A mask of general categories, a combining class, a numeric value, or an age as `packVersion` gives it. */
  readonly number?: number;
  /** Its part of `boundaries`. It has none where the engine's own tables hold the set. */
  readonly span?: readonly [start: number, end: number];
  /** Whether the strings chunk has an entry under its first name. */
  readonly hasStrings?: boolean;
}

export interface Property {
  /** The long name comes first. */
  readonly names: readonly string[];
  readonly isBinary: boolean;
  readonly values: readonly PropertyValue[];
}

export interface PropertyArrays {
  /** JSON: a list of `Property`. */
  readonly directory: Uint8Array;
  /** Each set starts from 0, and each number is the step to its next boundary. */
  readonly boundaries: Int32Array;
}

export interface IndexedProperty extends Property {
  readonly valuesByName: ReadonlyMap<string, PropertyValue>;
}

export interface PropertyTable {
  readonly properties: ReadonlyMap<string, IndexedProperty>;
  readonly boundaries: Int32Array;
}

/** Case, hyphens, underscores and ASCII white space do not count. A name beyond ASCII matches nothing. */
export function looseName(name: string): string {
  return name.replace(/[\t-\r _-]/g, '').replace(/[A-Z]+/g, lowerCase);
}

function byName<Item extends { readonly names: readonly string[] }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.flatMap((item) => item.names.map((name) => [looseName(name), item] as const)));
}

export const PROPERTIES: ChunkDecoder<PropertyTable> = {
  decode(bytes) {
    const { directory, boundaries } = decodeArrays<PropertyArrays>(bytes);
    const properties: Property[] = JSON.parse(decodeUtf8(directory));
    return {
      properties: byName(properties.map((property) => ({ ...property, valuesByName: byName(property.values) }))),
      boundaries,
    };
  },
  growth: 3,
};

/** The emoji sequences of each property of strings, sorted. */
export const STRINGS: ChunkDecoder<ReadonlyMap<string, readonly string[]>> = {
  decode: (bytes) => new Map(JSON.parse(decodeUtf8(bytes))),
  growth: 4,
};

/** The engine's own table that may hold some of a property's sets. */
export function bundledSets({ names: [name], isBinary }: Omit<Property, 'values'>): SetsByName | undefined {
  if (isBinary) return binaryPropertySet;
  if (name === 'Script') return scriptSet;
  if (name === 'Block') return blockSet;
  if (name === 'Grapheme_Cluster_Break') return graphemeBreakSet;
  return name === 'Indic_Conjunct_Break' ? conjunctBreakSet : undefined;
}

/** A version such as `6.1` as a number that sorts as versions do, or undefined for other text. */
export function packVersion(version: string): number | undefined {
  // ICU takes an empty part for 0, and allows a dot after the fourth part.
  if (!/^\d*(\.\d*){0,3}$|^(\d*\.){4}$/.test(version)) return undefined;
  const parts = version.split('.').map(Number);
  return parts.some((part) => part > 0xff) ? undefined : parts.reduce((sum, part, i) => sum + part / 0x100 ** i, 0);
}
