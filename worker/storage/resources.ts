import { Budget } from '../../engine/budget.ts';
import type { StoredFile, SynonymSetRule } from '../../engine/component/context.ts';
import { AnalysisError, quote, unavailable } from '../../engine/errors.ts';
import { sha256 } from '../../engine/hash.ts';
import type { PackReference } from '../../engine/packs/format.ts';
import type { PackReader } from '../../engine/packs/reader.ts';
import type { WrittenPack } from '../../engine/packs/writer.ts';
import { filesIn, folderOf, noSuchFile, type Resources } from '../../engine/settings/resources.ts';
import { decodeSynonymSet } from './synonym-sets.ts';

/** One version of something that settings refer to. Its bytes lie in R2 under their hash, so they never change. */
export interface ResourceVersion {
  readonly hash: string;
  readonly size: number;
  /** A file's, if its owner named one. */
  readonly charset?: string;
  /** A synonym set's number of rules. */
  readonly count?: number;
}

/** Versions by resource key, such as `file:analysis/stopwords.txt`. */
export type ResourceVersions = ReadonlyMap<string, ResourceVersion>;

export const FILE_PREFIX = 'file:';
export const SYNONYM_SET_PREFIX = 'synonyms_set:';
/** A folder is never stored. Its version is its listing, with a path a line in place of a hash. */
const FOLDER_PREFIX = 'folder:';

/** The version of a resource or a folder. An index's revision has its folders' versions, and a tenant only files. */
export function versionOf(versions: ResourceVersions, key: string): ResourceVersion | undefined {
  if (versions.has(key) || !key.startsWith(FOLDER_PREFIX)) return versions.get(key);
  const files = [...versions.keys()].filter((other) => other.startsWith(FILE_PREFIX));
  const paths = files.map((file) => file.slice(FILE_PREFIX.length));
  return { hash: filesIn(key.slice(FOLDER_PREFIX.length), paths).join('\n'), size: 0 };
}

/** What changes when a resource is created: itself, and a file's folder. */
export function keysChangedByNew(key: string): string[] {
  return key.startsWith(FILE_PREFIX) ? [key, FOLDER_PREFIX + folderOf(key.slice(FILE_PREFIX.length))] : [key];
}

/** Such as `file [analysis/stopwords.txt]`. */
export function describeResource(key: string): string {
  const colon = key.indexOf(':');
  return `${key.slice(0, colon)} ${quote(key.slice(colon + 1))}`;
}

export function missingResource(key: string): AnalysisError {
  return new AnalysisError('resource_not_found_exception', `there is no ${describeResource(key)}`, 404);
}

export function tenantPrefix(tenant: string): string {
  return `tenants/${tenant}/`;
}

export function blobKey(tenant: string, hash: string): string {
  return tenantPrefix(tenant) + hash;
}

export function sameVersion(a: ResourceVersion | undefined, b: ResourceVersion | undefined): boolean {
  return a?.hash === b?.hash && a?.charset === b?.charset;
}

export async function readBlob(store: R2Bucket, tenant: string, { hash }: ResourceVersion): Promise<Uint8Array> {
  try {
    const object = await store.get(blobKey(tenant, hash));
    if (object) return new Uint8Array(await object.arrayBuffer());
  } catch {
    // An R2 error and a blob that is gone call for the same answer.
  }
  throw unavailable('a stored file could not be read; try again');
}

/** A tenant's resources for one compilation. It notes what was read, since the plan holds only while that stands. */
export class TenantResources implements Resources {
  readonly used = new Map<string, ResourceVersion>();
  readonly packs: PackReader;
  readonly budget: Budget;
  readonly #store: R2Bucket;
  readonly #tenant: string;
  readonly #versions: () => ResourceVersions | Promise<ResourceVersions>;
  #lastRead?: { readonly hash: string; readonly bytes: Uint8Array };

  /** `versions` is asked only when settings name a resource, so that other requests call no object. */
  constructor(
    store: R2Bucket,
    packs: PackReader,
    tenant: string,
    versions: () => ResourceVersions | Promise<ResourceVersions>,
    budget = new Budget(),
  ) {
    this.budget = budget;
    this.#store = store;
    this.packs = packs;
    this.#tenant = tenant;
    this.#versions = versions;
  }

  readFile(path: string): Promise<StoredFile | undefined> {
    return this.#read(FILE_PREFIX + path);
  }

  async listFiles(folder: string): Promise<string[]> {
    const listing = (await this.#use(FOLDER_PREFIX + folder))?.hash;
    return listing ? listing.split('\n') : [];
  }

  async readSynonymSet(name: string): Promise<readonly SynonymSetRule[] | undefined> {
    const stored = await this.#read(SYNONYM_SET_PREFIX + name);
    return stored && decodeSynonymSet(stored.bytes);
  }

  /** The pack lies beside its file's blob, with its reference as metadata, and is swept away with it. */
  async derivedPack(path: string, recipe: string, build: () => Promise<WrittenPack>): Promise<PackReference> {
    const version = await this.#use(FILE_PREFIX + path);
    if (!version) throw noSuchFile(path);
    const location = `${blobKey(this.#tenant, version.hash)}.${await sha256(`${recipe} ${version.charset}`)}`;
    const fault = (): Promise<never> =>
      Promise.reject(unavailable(`the pack for ${quote(path)} could not be stored; try again`));
    const stored = (await this.#store.head(location).catch(fault))?.customMetadata?.reference;
    if (stored) return { ...JSON.parse(stored), location };

    const { reference, bytes } = await build();
    await this.#store.put(location, bytes, { customMetadata: { reference: JSON.stringify(reference) } }).catch(fault);
    return { ...reference, location };
  }

  async #use(key: string): Promise<ResourceVersion | undefined> {
    const version = this.used.get(key) ?? versionOf(await this.#versions(), key);
    if (version) this.used.set(key, version);
    return version;
  }

  async #read(key: string): Promise<StoredFile | undefined> {
    const version = await this.#use(key);
    if (!version) return undefined;
    if (this.#lastRead?.hash !== version.hash) {
      this.#lastRead = { hash: version.hash, bytes: await readBlob(this.#store, this.#tenant, version) };
    }
    return { bytes: this.#lastRead.bytes, charset: version.charset };
  }
}
