import { invalid, quote, unavailable, within } from '../../engine/errors.ts';
import { sha256 } from '../../engine/hash.ts';
import { checkRuleCount } from '../../engine/settings/synonym-set.ts';
import type { Env } from '../env.ts';
import type { IndexChange, IndexSummary } from '../index-store/index-api.ts';
import { callObject } from '../storage/objects.ts';
import { notFound } from '../storage/refusal.ts';
import {
  blobKey,
  describeResource,
  keysChangedByNew,
  type ResourceVersion,
  type ResourceVersions,
  readBlob,
  requireResource,
} from '../storage/resources.ts';
import { decodeSynonymSet, encodeSynonymSet, noSuchRule } from '../storage/synonym-sets.ts';
import { indexReplaced, noSuchIndex } from './index-names.ts';
import type { KeyRecord } from './keys.ts';
import { checkKeyQuota, checkNewIndices, checkResourceQuota } from './quotas.ts';
import type { ChangeResult, IndexEntry, NewIndex, TenantChange, Upload } from './tenant-api.ts';
import type { TenantStore } from './tenant-store.ts';

/** The release of Elasticsearch whose API we follow, as `index.version.created` spells it. */
const VERSION_CREATED = '9000000';

interface Proposed {
  readonly entry: Pick<IndexEntry, 'name' | 'uuid'>;
  readonly summary: IndexSummary;
}

/**
 * One change to a tenant. Blobs and index revisions are written first, where nothing points to them yet; then one
 * transaction moves the pointers. A fault at any step leaves the old state whole, and only leftovers behind.
 */
export class ChangeInProgress {
  readonly #store: TenantStore;
  readonly #env: Env;
  readonly #tenant: string;
  readonly #revision: number;

  constructor(store: TenantStore, env: Env, tenant: string, revision: number) {
    this.#store = store;
    this.#env = env;
    this.#tenant = tenant;
    this.#revision = revision;
  }

  apply(change: TenantChange): ChangeResult | Promise<ChangeResult> {
    switch (change.kind) {
      case 'add':
        return this.#add(change.uploads ?? [], change.indices ?? []);
      case 'put-key':
        return this.#putKey(change.id, change.record);
      case 'delete-key':
        return this.#deleteKey(change.id);
      case 'change-indices':
        return this.#changeIndices(change.names, change.change, change.uuid);
      case 'delete-indices':
        return this.#deleteIndices(change.names);
      case 'edit-synonym-set':
        return this.#editSynonymSet(change.key, change.id, change.synonyms);
      case 'delete-resource':
        return this.#deleteResource(change.key);
    }
  }

  async #add(uploads: readonly Upload[], indices: readonly NewIndex[]): Promise<ChangeResult> {
    const { directory } = this.#store;
    checkNewIndices(directory, indices);
    const resources = new Map(directory.resources);
    for (const { key, bytes, ...traits } of uploads)
      resources.set(key, { hash: await sha256(bytes), size: bytes.length, ...traits });
    checkResourceQuota(resources);
    const versionOf = (key: string): ResourceVersion => resources.get(key) as ResourceVersion;

    for (const { key, bytes } of uploads) await this.#storeBlob(key, bytes, versionOf(key));
    const proposed = await this.#proposeToUsers(uploads, resources);
    for (const index of indices) {
      try {
        proposed.push(await this.#proposeNew(index, resources));
      } catch (error) {
        throw indices.length + uploads.length > 1 ? within(`index ${quote(index.name)}`, error) : error;
      }
    }
    const replaced = uploads.flatMap(({ key }) => directory.resources.get(key) ?? []);
    return this.#commit(proposed, replaced.length === 0, () => {
      for (const { key } of uploads) this.#store.putResource(key, versionOf(key));
      for (const { hash } of replaced) this.#noteBlob(hash);
    });
  }

  async #storeBlob(key: string, bytes: Uint8Array, { hash }: ResourceVersion): Promise<void> {
    if (hash === this.#store.directory.resources.get(key)?.hash) return;
    this.#noteBlob(hash);
    await this.#env.STORE.put(blobKey(this.#tenant, hash), bytes).catch(() => {
      throw unavailable(`${describeResource(key)} could not be stored, and nothing has changed; try again`);
    });
  }

  async #proposeToUsers(uploads: readonly Upload[], resources: ResourceVersions): Promise<Proposed[]> {
    const proposed = new Map<string, Proposed>();
    for (const { key } of uploads) {
      const changed = this.#store.directory.resources.has(key) ? [key] : keysChangedByNew(key);
      for (const name of changed.flatMap((used) => this.#store.usersOf(used))) {
        try {
          if (!proposed.has(name))
            proposed.set(name, await this.#propose(this.#entry(name), { kind: 'resources' }, resources));
        } catch (error) {
          throw within(
            `${describeResource(key)} stays as it was, since index ${quote(name)} cannot take the change`,
            error,
          );
        }
      }
    }
    return [...proposed.values()];
  }

  #proposeNew({ name, definition, closed = false }: NewIndex, resources: ResourceVersions): Promise<Proposed> {
    const uuid = crypto.randomUUID();
    const settings = new Map(definition.settings)
      .set('index.uuid', uuid)
      .set('index.provided_name', name)
      .set('index.creation_date', String(Date.now()))
      .set('index.version.created', VERSION_CREATED);
    // The sweep spares it once the directory points to it.
    this.#store.noteLeftover({ kind: 'index', id: uuid });
    return this.#propose(
      { name, uuid },
      { kind: 'create', definition: { ...definition, settings }, closed },
      resources,
    );
  }

  #putKey(id: string, record: KeyRecord): ChangeResult {
    checkKeyQuota(this.#store.directory);
    return this.#commit([], true, () => this.#store.putKey(id, record));
  }

  #deleteKey(id: string): ChangeResult {
    if (!this.#store.directory.keys.has(id)) {
      throw notFound(`there is no key ${quote(id)}`);
    }
    return this.#commit([], false, () => this.#store.deleteKey(id));
  }

  async #changeIndices(names: readonly string[], change: IndexChange, uuid?: string): Promise<ChangeResult> {
    const proposed: Proposed[] = [];
    for (const name of names) {
      const entry = this.#entry(name);
      if (uuid !== undefined && entry.uuid !== uuid) throw indexReplaced(name);
      proposed.push(await this.#propose(entry, change, this.#store.directory.resources));
    }
    return this.#commit(proposed, false);
  }

  #deleteIndices(names: readonly string[]): ChangeResult {
    const entries = names.map((name) => this.#entry(name));
    return this.#commit([], false, () => {
      for (const { name, uuid } of entries) {
        this.#store.deleteIndex(name);
        this.#store.noteLeftover({ kind: 'index', id: uuid });
      }
    });
  }

  async #editSynonymSet(key: string, id: string, synonyms: string | undefined): Promise<ChangeResult> {
    const version = requireResource(this.#store.directory.resources, key);
    const before = decodeSynonymSet(await readBlob(this.#env.STORE, this.#tenant, version));
    const rules = before.filter((rule) => rule.id !== id);
    const created = rules.length === before.length;
    if (synonyms !== undefined) checkRuleCount(rules.push({ id, synonyms }));
    else if (created) throw noSuchRule(id);
    return { ...(await this.#add([{ key, bytes: encodeSynonymSet(rules), count: rules.length }], [])), created };
  }

  #deleteResource(key: string): ChangeResult {
    const version = requireResource(this.#store.directory.resources, key);
    const users = this.#store.usersOf(key);
    if (users.length > 0) {
      throw invalid(
        `${describeResource(key)} is in use by ${users.map(quote).join(', ')}; change or delete those indices first`,
      );
    }
    return this.#commit([], false, () => {
      this.#store.deleteResource(key);
      this.#noteBlob(version.hash);
    });
  }

  #entry(name: string): IndexEntry {
    const entry = this.#store.directory.indices.get(name);
    if (!entry) throw noSuchIndex(name);
    return entry;
  }

  #noteBlob(hash: string): void {
    this.#store.noteLeftover({ kind: 'blob', id: blobKey(this.#tenant, hash) });
  }

  async #propose(
    entry: Proposed['entry'] & { revision?: number },
    change: IndexChange,
    resources: ResourceVersions,
  ): Promise<Proposed> {
    const proposal = { tenant: this.#tenant, base: entry.revision, revision: this.#revision, change, resources };
    const summary = await callObject(() => this.#env.INDEX.getByName(entry.uuid).propose(proposal), {
      idempotent: true,
    });
    return { entry, summary };
  }

  #commit(proposed: readonly Proposed[], created: boolean, write?: () => void): ChangeResult {
    this.#store.commit(this.#revision, () => {
      for (const { entry, summary } of proposed) this.#store.putIndex(entry.name, entry.uuid, this.#revision, summary);
      write?.();
    });
    return { created, indices: proposed.map(({ entry }) => entry.name) };
  }
}
