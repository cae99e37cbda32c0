// Lucene keeps a field's length in one byte: short lengths exactly, and the rest to four significant bits.

const EXACT_LENGTHS = 24;

/** The byte for a length, from 0 to 255. It rounds down. */
export function encodeNorm(length: number): number {
  const excess = length - EXACT_LENGTHS;
  if (excess < 16) return length;
  const droppedBits = 28 - Math.clz32(excess);
  return EXACT_LENGTHS + droppedBits * 8 + (excess >>> droppedBits);
}

/** The least length that has this byte. */
export function decodeNorm(norm: number): number {
  const code = norm - EXACT_LENGTHS;
  if (code < 16) return norm;
  return EXACT_LENGTHS + (8 + (code & 7)) * 2 ** ((code >> 3) - 1);
}
