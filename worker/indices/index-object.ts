import { DurableObject } from 'cloudflare:workers';
import type { Env } from '../env.ts';
import { BLOBS_TABLE } from '../storage/blobs.ts';
import { attempt, type Outcome } from '../storage/objects.ts';
import { migrate, schemaVersion } from '../storage/schema.ts';
import type { IndexApi, IndexSummary, LoadedRevision, Proposal } from './index-api.ts';
import { REVISIONS_TABLE, RevisionStore } from './revision-store.ts';

const MIGRATIONS = [BLOBS_TABLE + REVISIONS_TABLE];

/** One index, named by its uuid, so an index that is deleted and made again is another object. */
export class Index extends DurableObject<Env> implements IndexApi {
  readonly #revisions = new RevisionStore(this.ctx, this.env);

  propose(proposal: Proposal): Promise<Outcome<IndexSummary>> {
    return attempt(() => {
      migrate(this.ctx.storage, MIGRATIONS);
      return this.#revisions.propose(proposal);
    });
  }

  load(revision: number, engine: string, knownPlanHash?: string): Promise<Outcome<LoadedRevision | undefined>> {
    return attempt(() => (this.#open() ? this.#revisions.load(revision, engine, knownPlanHash) : undefined));
  }

  destroy(): Promise<Outcome<void>> {
    return attempt(() => this.ctx.storage.deleteAll());
  }

  /** False once the index is deleted: a late reader must not bring its storage back. */
  #open(): boolean {
    if (schemaVersion(this.ctx.storage) === 0) return false;
    migrate(this.ctx.storage, MIGRATIONS);
    return true;
  }
}
