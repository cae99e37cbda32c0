import { Budget, STORED_INDEX_LIMITS } from '../../engine/budget.ts';
import { decodeUtf8, encodeUtf8 } from '../../engine/encoding.ts';
import { unavailable } from '../../engine/errors.ts';
import { checkMappings, compileIndex, type IndexPlan } from '../../engine/settings/index-plan.ts';
import { decodePlan, encodePlan } from '../../engine/settings/stored-plan.ts';
import { type Env, engineVersion } from '../env.ts';
import { BlobTable, streamOf } from '../storage/blobs.ts';
import { packReader } from '../storage/packs.ts';
import { type ResourceVersions, versionOf } from '../storage/resources.ts';
import { TenantResources } from '../storage/tenant-resources.ts';
import type { IndexSummary, LoadedRevision, Proposal } from './index-api.ts';
import { applyChange, decodeRevision, encodeRevision, hashPlan, type IndexRevision } from './revision.ts';

export const REVISIONS_TABLE = 'CREATE TABLE revisions (revision INTEGER PRIMARY KEY, plan_hash TEXT NOT NULL);';

const revisionKey = (revision: number): string => `revision:${revision}`;
const planKey = (hash: string): string => `plan:${hash}`;
const overtaken = (): Error => unavailable('the index was changed at the same moment; try again');

interface Planned {
  /** The revision, with the resources that the plan was made from. */
  readonly revision: IndexRevision;
  readonly hash: string;
  readonly plan: IndexPlan;
  /** Set when the plan is new, and so still to be stored. */
  readonly encoded?: Uint8Array;
}

/** An index's revisions and their compiled plans. It keeps two: the last one proposed, and the one before it. */
export class RevisionStore {
  readonly #state: DurableObjectState;
  readonly #storage: DurableObjectStorage;
  readonly #blobs: BlobTable;
  readonly #env: Env;

  constructor(state: DurableObjectState, env: Env) {
    this.#state = state;
    this.#storage = state.storage;
    this.#blobs = new BlobTable(state.storage.sql);
    this.#env = env;
  }

  async propose({ tenant, base, revision: number, change, resources }: Proposal): Promise<IndexSummary> {
    const changed =
      change.kind === 'create'
        ? { tenant, definition: change.definition, closed: change.closed, resources: new Map() }
        : applyChange(decodeRevision(this.#revisionText(base as number)), change);
    const { revision, hash, plan, encoded } = await this.#plan(changed, resources);
    checkMappings(revision.definition.mappings, plan);

    const { sql } = this.#storage;
    this.#storage.transactionSync(() => {
      // A proposal from a tenant object that has since been reset may arrive after newer ones.
      if (sql.exec('SELECT 1 FROM revisions WHERE revision > ?', number).toArray().length > 0) {
        throw overtaken();
      }
      sql.exec('DELETE FROM revisions WHERE revision <> ?', base ?? 0);
      sql.exec('INSERT INTO revisions VALUES (?, ?)', number, hash);
      this.#blobs.put(revisionKey(number), encodeUtf8(encodeRevision(revision)));
      if (encoded) this.#blobs.put(planKey(hash), encoded);
      this.#dropUnusedBlobs();
    });
    return {
      closed: revision.closed,
      aliases: Object.keys(revision.definition.aliases),
      uses: [...revision.resources.keys()],
    };
  }

  async load(wanted: number, engine: string, knownPlanHash?: string): Promise<LoadedRevision | undefined> {
    // When the wanted revision is gone, the oldest one kept is the base of a later proposal, and so has been in force.
    const [row] = this.#storage.sql
      .exec<{ revision: number }>(
        'SELECT revision FROM revisions WHERE revision >= ? ORDER BY revision LIMIT 1',
        wanted,
      )
      .toArray();
    if (!row) return undefined;
    const text = this.#revisionText(row.revision);
    const revision = decodeRevision(text);
    const planHash = await hashPlan(revision, engine);
    if (planHash === knownPlanHash || engine !== engineVersion(this.#env)) return { revision: text, planHash };
    const parts = this.#blobs.parts(planKey(planHash));
    return {
      revision: text,
      planHash,
      plan: streamOf(parts.length > 0 ? parts : [await this.#recompile(row.revision, revision)]),
    };
  }

  /** After a new release, the first reader has the plan made again. */
  async #recompile(number: number, revision: IndexRevision): Promise<Uint8Array> {
    const { hash, plan, encoded = encodePlan(plan) } = await this.#plan(revision, revision.resources);
    this.#storage.transactionSync(() => {
      this.#storage.sql.exec('UPDATE revisions SET plan_hash = ? WHERE revision = ?', hash, number);
      this.#blobs.put(planKey(hash), encoded);
      this.#dropUnusedBlobs();
    });
    return encoded;
  }

  /** The stored plan, if neither the analysis settings nor the resources that it read have changed; else a new one. */
  async #plan(revision: IndexRevision, available: ResourceVersions): Promise<Planned> {
    const engine = engineVersion(this.#env);
    const current = [...revision.resources.keys()].flatMap((key) => {
      const version = versionOf(available, key);
      return version ? [[key, version] as const] : [];
    });
    const same = { ...revision, resources: new Map(current) };
    const hash = await hashPlan(same, engine);
    const stored = this.#blobs.get(planKey(hash));
    if (stored) return { revision: same, hash, plan: decodePlan(stored) };

    const resources = new TenantResources(
      this.#env.STORE,
      packReader(this.#env, this.#state),
      revision.tenant,
      () => available,
      new Budget(STORED_INDEX_LIMITS),
    );
    const plan = await compileIndex(revision.definition.settings, resources);
    const compiled = { ...revision, resources: resources.used };
    return { revision: compiled, hash: await hashPlan(compiled, engine), plan, encoded: encodePlan(plan) };
  }

  #revisionText(number: number): string {
    const bytes = this.#blobs.get(revisionKey(number));
    if (bytes === undefined) throw overtaken();
    return decodeUtf8(bytes);
  }

  #dropUnusedBlobs(): void {
    const rows = this.#storage.sql.exec<{ revision: number; plan_hash: string }>('SELECT * FROM revisions').toArray();
    this.#blobs.keepOnly(rows.flatMap((row) => [revisionKey(row.revision), planKey(row.plan_hash)]));
  }
}
