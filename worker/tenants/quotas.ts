// Whether a tenant's directory has room for more.
import { AnalysisError, overLimit, quote } from '../../engine/errors.ts';
import { type ResourceVersions, totalSize } from '../storage/resources.ts';
import type { Directory, NewIndex } from './tenant-api.ts';

const MAX_INDICES = 1000;
const MAX_KEYS = 100;
const MAX_RESOURCES = 5000;
const MAX_RESOURCE_BYTES = 256 * 1024 * 1024;

/** Indices and aliases share one space of names. */
export function checkNewIndices({ indices }: Directory, added: readonly NewIndex[]): void {
  if (added.length === 0) return;
  const names = new Set(indices.keys());
  const aliases = new Set([...indices.values()].flatMap((entry) => entry.aliases));
  for (const { name, definition } of added) {
    if (names.has(name))
      throw new AnalysisError('resource_already_exists_exception', `index ${quote(name)} already exists`);
    if (aliases.has(name))
      throw new AnalysisError('invalid_index_name_exception', `${quote(name)} is already an alias`);
    names.add(name);
    for (const alias of Object.keys(definition.aliases)) {
      if (names.has(alias))
        throw new AnalysisError('invalid_alias_name_exception', `the alias ${quote(alias)} is the name of an index`);
      aliases.add(alias);
    }
  }
  if (names.size > MAX_INDICES) throw overLimit(`a tenant may have at most ${MAX_INDICES} indices; delete one first`);
}

export function checkResourceQuota(resources: ResourceVersions): void {
  if (resources.size > MAX_RESOURCES)
    throw overLimit(`a tenant may have at most ${MAX_RESOURCES} files; delete one first`);
  if (totalSize(resources) > MAX_RESOURCE_BYTES)
    throw overLimit("a tenant's files may take at most 256 MiB; delete some first");
}

export function checkKeyQuota({ keys }: Directory): void {
  if (keys.size >= MAX_KEYS) throw overLimit(`a tenant may have at most ${MAX_KEYS} keys; revoke one first`);
}
