import { type AnalysisError, quote } from '../../engine/errors.ts';
import type { IndexDefinition } from '../../engine/settings/index-definition.ts';
import type { IndexChange } from '../index-store/index-api.ts';
import type { Outcome } from '../storage/objects.ts';
import { notFound } from '../storage/refusal.ts';
import type { ResourceVersion, ResourceVersions } from '../storage/resources.ts';
import type { KeyRecord } from './keys.ts';

export interface IndexEntry {
  readonly name: string;
  readonly uuid: string;
  /** The revision in force, which the index's own object holds. */
  readonly revision: number;
  readonly closed: boolean;
  readonly aliases: readonly string[];
}

/** What a tenant has, at one moment. */
export interface Directory {
  /** Grows with every change. */
  readonly revision: number;
  readonly indices: ReadonlyMap<string, IndexEntry>;
  readonly resources: ResourceVersions;
  readonly keys: ReadonlyMap<string, KeyRecord>;
}

/** Stands for a tenant that does not exist. No lease comes with it. */
export const NO_DIRECTORY: Directory = { revision: 0, indices: new Map(), resources: new Map(), keys: new Map() };

/** The one tenant of the keyless local mode. No tenant that an administrator makes can have this name. */
export const LOCAL_TENANT = '_local';

export function noSuchTenant(name: string): AnalysisError {
  return notFound(`there is no tenant ${quote(name)}`);
}

export interface Upload extends Pick<ResourceVersion, 'charset' | 'count'> {
  readonly key: string;
  readonly bytes: Uint8Array;
}

export interface NewIndex {
  readonly name: string;
  readonly definition: IndexDefinition;
  readonly closed?: boolean;
}

export type TenantChange =
  /** Stores files and synonym sets, and creates indices, which may use them. */
  | { readonly kind: 'add'; readonly uploads?: readonly Upload[]; readonly indices?: readonly NewIndex[] }
  | { readonly kind: 'put-key'; readonly id: string; readonly record: KeyRecord }
  | { readonly kind: 'delete-key'; readonly id: string }
  /** With `uuid`, it is refused if the name has passed to another index. */
  | {
      readonly kind: 'change-indices';
      readonly names: readonly string[];
      readonly change: IndexChange;
      readonly uuid?: string;
    }
  | { readonly kind: 'delete-indices'; readonly names: readonly string[] }
  /** Puts one rule, or without `synonyms` deletes it. */
  | { readonly kind: 'edit-synonym-set'; readonly key: string; readonly id: string; readonly synonyms?: string }
  | { readonly kind: 'delete-resource'; readonly key: string };

export interface ChangeResult {
  /** False when the change replaced something. */
  readonly created: boolean;
  /** The indices that took a new revision. */
  readonly indices: readonly string[];
}

/** How long an isolate may answer from a directory that it was given, and so the longest that a write waits. */
export const LEASE_MS = 2000;

/** The calls that a `Tenant` object answers. `holder` names the calling isolate. */
export interface TenantApi {
  /** Tells whether the tenant is new. */
  create(tenant: string): Promise<Outcome<boolean>>;
  /** Deletes the tenant and all that it stored. False means that there is more, for another call. */
  destroy(holder: string, tenant: string): Promise<Outcome<boolean>>;
  /** Grants a lease. The directory is left out when the holder's copy is current. */
  lease(holder: string, tenant: string, knownRevision?: number): Promise<Outcome<Directory | undefined>>;
  /** Applies a change whole or not at all, and returns once no other isolate can answer from before it. */
  change(
    holder: string,
    tenant: string,
    change: TenantChange,
  ): Promise<Outcome<{ result: ChangeResult; directory: Directory }>>;
}
