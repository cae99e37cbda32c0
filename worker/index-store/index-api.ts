import type { JsonObject } from '../../engine/json.ts';
import type { TermStatistics, WantedStatistics } from '../../engine/search/documents/index.ts';
import type { Execution } from '../../engine/search/execution.ts';
import type { IndexDefinition } from '../../engine/settings/index-definition.ts';
import type { Outcome } from '../storage/objects.ts';
import type { ResourceVersions } from '../storage/resources.ts';
import type { Found, StoredDocument, Write, WriteResult } from './document-api.ts';

export type IndexChange =
  | { readonly kind: 'create'; readonly definition: IndexDefinition; readonly closed: boolean }
  | {
      readonly kind: 'settings';
      readonly body: JsonObject;
      readonly preserveExisting: boolean;
      readonly reopen: boolean;
    }
  | { readonly kind: 'mappings'; readonly body: JsonObject }
  | { readonly kind: 'state'; readonly closed: boolean }
  /** Nothing of the index itself changes, but a resource that it uses does. */
  | { readonly kind: 'resources' };

export interface Proposal {
  readonly tenant: string;
  /** The revision in force, unless the index is new. */
  readonly base?: number;
  /** Higher than every revision proposed before. */
  readonly revision: number;
  readonly change: IndexChange;
  /** All of the tenant's resources, as they will stand with the change. */
  readonly resources: ResourceVersions;
}

/** What the tenant lists of an index. */
export interface IndexSummary {
  readonly closed: boolean;
  readonly aliases: readonly string[];
  /** The keys of the resources that its analysis reads. */
  readonly uses: readonly string[];
}

export interface LoadedRevision {
  /** For `decodeRevision`. */
  readonly revision: string;
  readonly planHash: string;
  /** For `decodePlan`. Left out when the caller has it already, or runs another version of the engine. */
  readonly plan?: ReadableStream<Uint8Array>;
}

/** The calls that an `Index` object answers. */
export interface IndexApi {
  /** Validates and stores a new revision. It takes effect only when the tenant points to it. */
  propose(proposal: Proposal): Promise<Outcome<IndexSummary>>;
  /** That revision, or a later one that has been in force. Undefined once the index is deleted. */
  load(revision: number, engine: string, knownPlanHash?: string): Promise<Outcome<LoadedRevision | undefined>>;
  /** Stores a batch in one transaction. This and the calls below give undefined once the index is deleted. */
  write(writes: readonly Write[]): Promise<Outcome<WriteResult[] | undefined>>;
  /** As many of the first ids as fill a batch, and at least one. */
  read(ids: readonly string[]): Promise<Outcome<Map<string, StoredDocument | undefined> | undefined>>;
  search(execution: Execution): Promise<Outcome<Found | undefined>>;
  termStatistics(wanted: WantedStatistics): Promise<Outcome<TermStatistics | undefined>>;
  countDocuments(): Promise<Outcome<number | undefined>>;
  destroy(): Promise<Outcome<void>>;
}
