import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Run } from '../../pipeline/stage.ts';
import { type Element, unpackElement } from './elements.ts';
import { ORDER_CHUNK, type OrderArrays, type ResetPosition } from './layout.ts';
import { PACK } from './pack.generated.ts';
import { loadRoot, packMeta } from './pack.ts';

/** The root's distinct elements, without their case, by primary, secondary and tertiary weight. */
export interface RootOrder {
  readonly length: number;
  /** Element 0 is the wholly ignorable one. The implicit weights of unassigned code points (0xfe…) are not listed. */
  at(index: number): Element;
  /** The index of the first element that is not below these weights, or `length`. */
  search(primary: number, secondary?: number, tertiary?: number): number;
  /** Under such a lead byte, a primary's second byte must lie in 0x04 to 0xfe. */
  isCompressible(primary: number): boolean;
  /**
   * The root's element at a position, before any tailoring. For `first variable`, `first regular`, `last regular` and
   * `first trailing` it is the boundary that starts a group (spaces, symbols, Han, trailing), which is no character.
   */
  position(name: ResetPosition): Element;
  /** Sort keys use the secondaries from `COMMON` up to this one for runs of `COMMON`, so tailored ones lie above. */
  readonly lastCommonSecondary: number;
  /** Secondaries of elements with a primary lie below this, and those of elements without one at or above it. */
  readonly secondaryBoundary: number;
  /** Likewise for the tertiaries of elements with and without a secondary. */
  readonly tertiaryBoundary: number;
}

const ORDER: ChunkDecoder<OrderArrays> = { decode: decodeArrays };

export function rootOrder(run: Run): RootOrder {
  const { positions, boundaries } = packMeta(run);
  run.packs.want(PACK, [ORDER_CHUNK]);
  const { compressible } = loadRoot(run);
  const { primaries, rests } = run.packs.chunk(PACK, ORDER_CHUNK, ORDER);
  return {
    ...boundaries,
    length: primaries.length,
    at: (index) => unpackElement(primaries[index], rests[index]),
    search(primary, secondary = 0, tertiary = 0) {
      const rest = secondary * 0x10000 + tertiary;
      let low = 0;
      for (let high = primaries.length; low < high; ) {
        const middle = (low + high) >>> 1;
        if (primaries[middle] < primary || (primaries[middle] === primary && rests[middle] < rest)) low = middle + 1;
        else high = middle;
      }
      return low;
    },
    isCompressible: (primary) => compressible[primary >>> 24] === 1,
    position: (name) => unpackElement(...positions[name]),
  };
}
