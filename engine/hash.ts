import { encodeUtf8 } from './encoding.ts';
import { host } from './host.ts';

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function sha256(content: Uint8Array | string): Promise<string> {
  const bytes = typeof content === 'string' ? encodeUtf8(content) : content;
  return toHex(new Uint8Array(await host.crypto.subtle.digest('SHA-256', bytes)));
}
