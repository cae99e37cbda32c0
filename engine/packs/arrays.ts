// The usual content of a chunk: named typed arrays, which a reader searches in place.
// It is the length of a JSON table of contents (4 bytes), that table, and the arrays, little-endian and aligned.
import { decodeUtf8, encodeUtf8 } from '../encoding.ts';

const TYPES = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array };
type TypeName = keyof typeof TYPES;
export type NumberArray =
  Uint8Array | Uint16Array | Uint32Array | Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;
type Contents = [name: string, type: TypeName, length: number][];

const LENGTH_BYTES = 4;
const align = (offset: number): number => (offset + 7) & ~7;

export function encodeArrays<Arrays extends { [Name in keyof Arrays]: NumberArray }>(arrays: Arrays): Uint8Array {
  const entries = Object.entries<NumberArray>(arrays);
  const contents = encodeUtf8(
    JSON.stringify(entries.map(([name, array]) => [name, array[Symbol.toStringTag], array.length])),
  );
  let offset = align(LENGTH_BYTES + contents.length);
  const bytes = new Uint8Array(entries.reduce((size, [, array]) => align(size + array.byteLength), offset));
  new DataView(bytes.buffer).setUint32(0, contents.length, true);
  bytes.set(contents, LENGTH_BYTES);
  for (const [, array] of entries) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset = align(offset + array.byteLength);
  }
  return bytes;
}

/** Views on the chunk's own bytes; nothing is copied. */
export function decodeArrays<Arrays extends { [Name in keyof Arrays]: NumberArray }>(bytes: Uint8Array): Arrays {
  const end = LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const contents: Contents = JSON.parse(decodeUtf8(bytes.subarray(LENGTH_BYTES, end)));
  const arrays: Record<string, NumberArray> = {};
  let offset = align(end);
  for (const [name, type, length] of contents) {
    arrays[name] = new TYPES[type](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
    offset = align(offset + arrays[name].byteLength);
  }
  return arrays as Arrays;
}

/** Replaces each value by its difference from the one `stride` places before it, which often compresses far better. */
export function toDifferences(values: NumberArray, stride: number): void {
  for (let i = values.length - 1; i >= stride; i--) values[i] -= values[i - stride];
}

/** Undoes `toDifferences`. */
export function fromDifferences(values: NumberArray, stride: number): void {
  const { length } = values;
  for (let first = 0; first < stride; first++) {
    for (let i = first, sum = 0; i < length; i += stride) values[i] = sum = (sum + values[i]) | 0;
  }
}
