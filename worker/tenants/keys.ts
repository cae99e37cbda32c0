import { encodeUtf8 } from '../../engine/encoding.ts';
import { sha256, toHex } from '../../engine/hash.ts';

export const SCOPES = ['read', 'write'] as const;
export type Scope = (typeof SCOPES)[number];

/** All that is stored of a key. */
export interface KeyRecord {
  readonly hash: string;
  readonly scope: Scope;
  readonly created: number;
}

export const TENANT_NAME = /^[a-z0-9][a-z0-9_-]{0,62}$/;
/** `ea.{tenant}.{id}.{secret}`. It names its tenant, so that no table of all keys is needed. */
const KEY = /^ea\.([a-z0-9][a-z0-9_-]{0,62})\.([0-9a-f]{16})\.[0-9a-f]{64}$/;

function randomHex(bytes: number): string {
  return toHex(crypto.getRandomValues(new Uint8Array(bytes)));
}

export async function createKey(tenant: string, scope: Scope): Promise<{ id: string; key: string; record: KeyRecord }> {
  const id = randomHex(8);
  const key = `ea.${tenant}.${id}.${randomHex(32)}`;
  return { id, key, record: { hash: await sha256(key), scope, created: Date.now() } };
}

/** What a text of a key's form claims. It proves nothing. */
export function claimOf(key: string): { readonly tenant: string; readonly id: string } | undefined {
  const [, tenant, id] = KEY.exec(key) ?? [];
  return tenant === undefined ? undefined : { tenant, id };
}

/** Compares two hashes in constant time. */
export function sameHash(a: string, b: string): boolean {
  return a.length === b.length && crypto.subtle.timingSafeEqual(encodeUtf8(a), encodeUtf8(b));
}
