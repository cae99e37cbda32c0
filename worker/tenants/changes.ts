import { AnalysisError, invalid, overLimit, quote, unavailable, within } from '../../engine/errors.ts';
import { sha256 } from '../../engine/hash.ts';
import type { IndexDefinition } from '../../engine/settings/index-definition.ts';
import { checkRuleCount } from '../../engine/settings/synonym-set.ts';
import type { Env } from '../env.ts';
import type { IndexChange, IndexSummary } from '../indices/index-api.ts';
import { callObject } from '../storage/objects.ts';
import {
  blobKey,
  describeResource,
  keysChangedByNew,
  missingResource,
  type ResourceVersion,
  type ResourceVersions,
  readBlob,
} from '../storage/resources.ts';
import { decodeSynonymSet, encodeSynonymSet, noSuchRule } from '../storage/synonym-sets.ts';
import { noSuchIndex } from './index-names.ts';
import type { ChangeResult, IndexEntry, TenantChange } from './tenant-api.ts';
import type { TenantStore } from './tenant-store.ts';

const MAX_INDICES = 1000;
const MAX_RESOURCES = 5000;
const MAX_RESOURCE_BYTES = 256 * 1024 * 1024;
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
      case 'create-index':
        return this.#createIndex(change.name, change.definition);
      case 'change-indices':
        return this.#changeIndices(change.names, change.change);
      case 'delete-indices':
        return this.#deleteIndices(change.names);
      case 'put-resource':
        return this.#putResource(change.key, change.bytes, { charset: change.charset, count: change.count });
      case 'edit-synonym-set':
        return this.#editSynonymSet(change.key, change.id, change.synonyms);
      case 'delete-resource':
        return this.#deleteResource(change.key);
    }
  }

  async #createIndex(name: string, given: IndexDefinition): Promise<ChangeResult> {
    const { indices, resources } = this.#store.directory;
    if (indices.has(name)) {
      throw new AnalysisError('resource_already_exists_exception', `index ${quote(name)} already exists`);
    }
    const isAlias = [...indices.values()].some(({ aliases }) => aliases.includes(name));
    if (isAlias) throw new AnalysisError('invalid_index_name_exception', `${quote(name)} is already an alias`);
    const clash = Object.keys(given.aliases).find((alias) => alias === name || indices.has(alias));
    if (clash)
      throw new AnalysisError('invalid_alias_name_exception', `the alias ${quote(clash)} is the name of an index`);
    if (indices.size >= MAX_INDICES)
      throw overLimit(`a tenant may have at most ${MAX_INDICES} indices; delete one first`);

    const uuid = crypto.randomUUID();
    const settings = new Map(given.settings)
      .set('index.uuid', uuid)
      .set('index.provided_name', name)
      .set('index.creation_date', String(Date.now()))
      .set('index.version.created', VERSION_CREATED);
    this.#store.noteLeftover({ kind: 'index', id: uuid });
    const proposed = await this.#propose(
      { name, uuid },
      { kind: 'create', definition: { ...given, settings } },
      resources,
    );
    return this.#commit([proposed], true, () => this.#store.forgetLeftover({ kind: 'index', id: uuid }));
  }

  async #changeIndices(names: readonly string[], change: IndexChange): Promise<ChangeResult> {
    const proposed: Proposed[] = [];
    for (const name of names)
      proposed.push(await this.#propose(this.#entry(name), change, this.#store.directory.resources));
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

  async #putResource(
    key: string,
    bytes: Uint8Array,
    traits: Pick<ResourceVersion, 'charset' | 'count'>,
  ): Promise<ChangeResult> {
    const previous = this.#store.directory.resources.get(key);
    const version = { hash: await sha256(bytes), size: bytes.length, ...traits };
    const resources = new Map(this.#store.directory.resources).set(key, version);
    checkQuota(resources);

    if (version.hash !== previous?.hash) {
      this.#noteBlob(version.hash);
      await this.#env.STORE.put(blobKey(this.#tenant, version.hash), bytes).catch(() => {
        throw unavailable(`${describeResource(key)} could not be stored, and nothing has changed; try again`);
      });
    }
    const proposed: Proposed[] = [];
    const changed = previous ? [key] : keysChangedByNew(key);
    for (const name of new Set(changed.flatMap((used) => this.#store.usersOf(used)))) {
      try {
        proposed.push(await this.#propose(this.#entry(name), { kind: 'resources' }, resources));
      } catch (error) {
        throw within(
          `${describeResource(key)} stays as it was, since index ${quote(name)} cannot take the change`,
          error,
        );
      }
    }
    return this.#commit(proposed, !previous, () => {
      this.#store.putResource(key, version);
      if (previous) this.#noteBlob(previous.hash);
    });
  }

  async #editSynonymSet(key: string, id: string, synonyms: string | undefined): Promise<ChangeResult> {
    const version = this.#store.directory.resources.get(key);
    if (!version) throw missingResource(key);
    const before = decodeSynonymSet(await readBlob(this.#env.STORE, this.#tenant, version));
    const rules = before.filter((rule) => rule.id !== id);
    const created = rules.length === before.length;
    if (synonyms !== undefined) checkRuleCount(rules.push({ id, synonyms }));
    else if (created) throw noSuchRule(id);
    return { ...(await this.#putResource(key, encodeSynonymSet(rules), { count: rules.length })), created };
  }

  #deleteResource(key: string): ChangeResult {
    const version = this.#store.directory.resources.get(key);
    if (!version) throw missingResource(key);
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

function checkQuota(resources: ResourceVersions): void {
  if (resources.size > MAX_RESOURCES)
    throw overLimit(`a tenant may have at most ${MAX_RESOURCES} files; delete one first`);
  const total = [...resources.values()].reduce((sum, { size }) => sum + size, 0);
  if (total > MAX_RESOURCE_BYTES) throw overLimit("a tenant's files may take at most 256 MiB; delete some first");
}
