import type { IndexDefinition } from '../../engine/settings/index-definition.ts';
import type { IndexChange } from '../indices/index-api.ts';
import type { Outcome } from '../storage/objects.ts';
import type { ResourceVersions } from '../storage/resources.ts';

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
}

export type TenantChange =
  | { readonly kind: 'create-index'; readonly name: string; readonly definition: IndexDefinition }
  | { readonly kind: 'change-indices'; readonly names: readonly string[]; readonly change: IndexChange }
  | { readonly kind: 'delete-indices'; readonly names: readonly string[] }
  | {
      readonly kind: 'put-resource';
      readonly key: string;
      readonly bytes: Uint8Array;
      readonly charset?: string;
      readonly count?: number;
    }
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
  /** Grants a lease. The directory is left out when the holder's copy is current. */
  lease(holder: string, knownRevision?: number): Promise<Outcome<Directory | undefined>>;
  /** Applies a change whole or not at all, and returns once no other isolate can answer from before it. */
  change(
    holder: string,
    tenant: string,
    change: TenantChange,
  ): Promise<Outcome<{ result: ChangeResult; directory: Directory }>>;
}
