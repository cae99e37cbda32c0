import { host } from '../host.ts';

/** Inflates one gzip member. It rejects when the bytes do not fit the member's own checksum and length. */
export async function gunzip(member: Uint8Array): Promise<Uint8Array> {
  const { readable, writable } = new host.DecompressionStream('gzip');
  const writer = writable.getWriter();
  // A fault surfaces on the reading side too.
  writer.write(member).catch(() => {});
  writer.close().catch(() => {});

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
