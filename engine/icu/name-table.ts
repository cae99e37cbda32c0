// The layout of the chunk of character names in the `icu-properties` pack.
import { decodeUtf8 } from '../encoding.ts';
import { decodeArrays } from '../packs/arrays.ts';
import type { ChunkDecoder } from '../packs/cache.ts';

export const NAMES_CHUNK = 'names';

/** Characters whose name is a prefix and their code point in hexadecimal. */
export type NumberedRange = readonly [prefix: string, first: number, last: number];

/** Entries are in code point order. Those after the last `steps` are corrections, which are read but never written. */
export interface NameArrays {
  /** Each entry's name, in ASCII, and a line feed. */
  readonly text: Uint8Array;
  /** From one entry's code point to the next. */
  readonly steps: Int32Array;
  readonly correctedCodePoints: Int32Array;
  /** The entries in the order of their names. */
  readonly alphabetical: Uint16Array;
  /** JSON: a list of `NumberedRange`. */
  readonly ranges: Uint8Array;
}

export interface NameTable {
  readonly text: string;
  /** Where each entry starts in the text, and where one more would. */
  readonly starts: Int32Array;
  readonly codePoints: Int32Array;
  /** How many entries are not corrections. */
  readonly count: number;
  readonly alphabetical: Uint16Array;
  readonly ranges: readonly NumberedRange[];
}

export const NAMES: ChunkDecoder<NameTable> = {
  decode(bytes) {
    const { steps, correctedCodePoints, alphabetical, ...encoded } = decodeArrays<NameArrays>(bytes);
    const text = decodeUtf8(encoded.text);
    const starts = new Int32Array(alphabetical.length + 1);
    for (let entry = 1; entry < starts.length; entry++) starts[entry] = text.indexOf('\n', starts[entry - 1]) + 1;
    const codePoints = new Int32Array(alphabetical.length);
    for (let entry = 0; entry < steps.length; entry++)
      codePoints[entry] = (entry && codePoints[entry - 1]) + steps[entry];
    codePoints.set(correctedCodePoints, steps.length);
    const ranges = JSON.parse(decodeUtf8(encoded.ranges));
    return { text, starts, codePoints, count: steps.length, alphabetical: alphabetical.slice(), ranges };
  },
  growth: 1.2,
};
