import { quote, unavailable } from '../../engine/errors.ts';
import { filesIn, folderOf } from '../../engine/settings/resources.ts';
import { notFound } from './refusal.ts';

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
export const FOLDER_PREFIX = 'folder:';

/** The files or the synonym sets, each by its path or name. */
export function resourcesUnder(versions: ResourceVersions, prefix: string): [name: string, version: ResourceVersion][] {
  return [...versions]
    .filter(([key]) => key.startsWith(prefix))
    .map(([key, version]) => [key.slice(prefix.length), version]);
}

export function totalSize(versions: ResourceVersions): number {
  return [...versions.values()].reduce((sum, { size }) => sum + size, 0);
}

/** The version of a resource or a folder. An index's revision has its folders' versions, and a tenant only files. */
export function versionOf(versions: ResourceVersions, key: string): ResourceVersion | undefined {
  if (versions.has(key) || !key.startsWith(FOLDER_PREFIX)) return versions.get(key);
  const paths = resourcesUnder(versions, FILE_PREFIX).map(([path]) => path);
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

export function requireResource(versions: ResourceVersions, key: string): ResourceVersion {
  const version = versions.get(key);
  if (!version) throw notFound(`there is no ${describeResource(key)}`);
  return version;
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
