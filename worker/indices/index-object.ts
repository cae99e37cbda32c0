import { DurableObject } from 'cloudflare:workers';
import { importOnce } from '../../engine/on-demand.ts';
import type { TermStatistics, WantedStatistics } from '../../engine/search/documents/index.ts';
import type { Execution } from '../../engine/search/execution.ts';
import type { Env } from '../env.ts';
import type { Found, StoredDocument, Write, WriteResult } from '../index-store/document-api.ts';
import type { IndexApi, IndexSummary, LoadedRevision, Proposal } from '../index-store/index-api.ts';
import { REVISIONS_TABLE, RevisionStore } from '../index-store/revision-store.ts';
import { StoredBatch } from '../index-store/stored-batch.ts';
import { DOCUMENT_TABLES, StoredIndex } from '../index-store/stored-index.ts';
import { BLOBS_TABLE } from '../storage/blobs.ts';
import { attempt, type Outcome } from '../storage/objects.ts';
import { migrate, schemaVersion } from '../storage/schema.ts';

const loadDocuments = importOnce(() => import('../../engine/search/documents/index.ts'));
const loadExecution = importOnce(() => import('../../engine/search/execute/index.ts'));

const MIGRATIONS = [BLOBS_TABLE + REVISIONS_TABLE + DOCUMENT_TABLES];

/** One index, named by its uuid, so an index that is deleted and made again is another object. */
export class Index extends DurableObject<Env> implements IndexApi {
  readonly #revisions = new RevisionStore(this.ctx, this.env);
  readonly #documents = new StoredIndex(this.ctx.storage.sql);

  propose(proposal: Proposal): Promise<Outcome<IndexSummary>> {
    return attempt(() => {
      migrate(this.ctx.storage, MIGRATIONS);
      return this.#revisions.propose(proposal);
    });
  }

  load(revision: number, engine: string, knownPlanHash?: string): Promise<Outcome<LoadedRevision | undefined>> {
    return this.#ifOpen(() => this.#revisions.load(revision, engine, knownPlanHash));
  }

  write(writes: readonly Write[]): Promise<Outcome<WriteResult[] | undefined>> {
    const { storage } = this.ctx;
    return this.#ifOpen(() => storage.transactionSync(() => new StoredBatch(storage.sql).apply(writes)));
  }

  read(ids: readonly string[]): Promise<Outcome<Map<string, StoredDocument | undefined> | undefined>> {
    return this.#ifOpen(() => this.#documents.read(ids));
  }

  async search(execution: Execution): Promise<Outcome<Found | undefined>> {
    const { execute } = await loadExecution();
    return this.#ifOpen(() => {
      const matches = execute(execution, this.#documents);
      return { matches, documents: this.#documents.sourcesOf(matches.hits.map(({ document }) => document)) };
    });
  }

  async termStatistics(wanted: WantedStatistics): Promise<Outcome<TermStatistics | undefined>> {
    const { readStatistics } = await loadDocuments();
    return this.#ifOpen(() => readStatistics(wanted, this.#documents));
  }

  countDocuments(): Promise<Outcome<number | undefined>> {
    return this.#ifOpen(() => this.#documents.totals().documents);
  }

  destroy(): Promise<Outcome<void>> {
    return attempt(() => this.ctx.storage.deleteAll());
  }

  #ifOpen<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value | undefined>> {
    return attempt(() => (this.#open() ? work() : undefined));
  }

  /** False once the index is deleted: a late reader or writer must not bring its storage back. */
  #open(): boolean {
    if (schemaVersion(this.ctx.storage) === 0) return false;
    migrate(this.ctx.storage, MIGRATIONS);
    return true;
  }
}
