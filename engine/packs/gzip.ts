import { type ByteTransform, host, type InPlaceReader } from '../host.ts';

/** workerd inflates all that it is given into a buffer of its own. Small slices keep that buffer small, and reused. */
const SLICE_BYTES = 4096;
/** A trailer may be corrupt, so no more than this is set aside on its word. */
const MAX_RESERVED_BYTES = 16 * 1024 * 1024;

/** Inflates one gzip member. It rejects when the bytes do not fit the member's own checksum and length. */
export async function gunzip(member: Uint8Array): Promise<Uint8Array> {
  const { readable, writable } = new host.DecompressionStream('gzip');
  const size = new DataView(member.buffer, member.byteOffset).getUint32(member.length - 4, true);
  const inPlace = readInPlace(readable, size);
  const [content] = await Promise.all([
    inPlace ?? readInParts(readable),
    feed(writable, member, inPlace ? SLICE_BYTES : member.length),
  ]);
  return content;
}

async function feed(writable: ByteTransform['writable'], member: Uint8Array, sliceBytes: number): Promise<void> {
  const writer = writable.getWriter();
  for (let start = 0; start < member.length; start += sliceBytes)
    await writer.write(member.subarray(start, start + sliceBytes));
  await writer.close();
}

/** Straight into the final buffer, which leaves no garbage. Undefined where the host cannot do that, as Node cannot. */
function readInPlace(readable: ByteTransform['readable'], size: number): Promise<Uint8Array> | undefined {
  if (size > MAX_RESERVED_BYTES) return undefined;
  let reader: InPlaceReader;
  try {
    reader = readable.getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
  // One byte to spare, so that the read lasts until the stream has ended and passed its checks.
  return reader.read(new Uint8Array(size + 1), { min: size + 1 }).then(({ value = new Uint8Array() }) => {
    if (value.length !== size) throw new Error('the gzip member does not have the length in its trailer');
    return value;
  });
}

async function readInParts(readable: ByteTransform['readable']): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const reader = readable.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  return concatenate(parts);
}

/** In a buffer of its own, so that typed arrays of any width can be laid over it. */
export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
