import type { SynonymSetRule } from '../../engine/component/context.ts';
import { invalid } from '../../engine/errors.ts';
import { normalizePath } from '../../engine/settings/resources.ts';
import { checkRuleFile } from '../../engine/text/rule-file.ts';
import { FILE_PREFIX, SYNONYM_SET_PREFIX } from '../storage/resources.ts';
import { encodeSynonymSet } from '../storage/synonym-sets.ts';
import type { Upload } from './tenant-api.ts';

/** These declare their own encoding inside, so only the component that reads them can check it. */
const SELF_DESCRIBING = /^hunspell\/|\.(aff|xml)$/i;
const MAX_SET_NAME_LENGTH = 255;

export function fileKey(path: string): string {
  return FILE_PREFIX + normalizePath(path);
}

export function synonymSetKey(name: string): string {
  if (name.length > 0 && name.length <= MAX_SET_NAME_LENGTH && name.isWellFormed()) return SYNONYM_SET_PREFIX + name;
  throw invalid(`a synonym set's name must have from 1 to ${MAX_SET_NAME_LENGTH} characters`);
}

/** Refuses a file that cannot be read as text. */
export function fileUpload(path: string, bytes: Uint8Array, charset: string | undefined): Upload {
  const key = fileKey(path);
  if (charset !== undefined || !SELF_DESCRIBING.test(normalizePath(path))) checkRuleFile(bytes, path, charset);
  return { key, bytes, charset };
}

export function synonymSetUpload(name: string, rules: readonly SynonymSetRule[]): Upload {
  return { key: synonymSetKey(name), bytes: encodeSynonymSet(rules), count: rules.length };
}
