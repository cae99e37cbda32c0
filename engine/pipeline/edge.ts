// An edge is the start or the end of a span in one integer: its offset, and for an end the index of the span's type.
// This file imports nothing, so that a bundler folds its numbers into the loops that use them.
const TYPE_BITS = 8;
const TYPE_MASK = 0xff;

export function edgeAt(offset: number, typeIndex: number): number {
  return (offset << TYPE_BITS) | typeIndex;
}

export function offsetOf(edge: number): number {
  return edge >> TYPE_BITS;
}

export function typeIndexOf(edge: number): number {
  return edge & TYPE_MASK;
}
