import { Budget } from '../../engine/budget.ts';
import type { StoredFile, SynonymSetRule } from '../../engine/component/context.ts';
import { quote, unavailable } from '../../engine/errors.ts';
import { sha256 } from '../../engine/hash.ts';
import type { PackReference } from '../../engine/packs/format.ts';
import type { PackReader } from '../../engine/packs/reader.ts';
import type { WrittenPack } from '../../engine/packs/writer.ts';
import { noSuchFile, type Resources } from '../../engine/settings/resources.ts';
import {
  blobKey,
  FILE_PREFIX,
  FOLDER_PREFIX,
  type ResourceVersion,
  type ResourceVersions,
  readBlob,
  SYNONYM_SET_PREFIX,
  versionOf,
} from './resources.ts';
import { decodeSynonymSet } from './synonym-sets.ts';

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
