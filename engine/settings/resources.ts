import type { StoredFile } from '../component/context.ts';
import { invalid, quote } from '../errors.ts';

/** What settings may refer to outside themselves. The host provides it. */
export interface Resources {
  /** The file at a normalized path, or undefined when there is none. */
  readFile(path: string): Promise<StoredFile | undefined>;
}

export const NO_RESOURCES: Resources = { readFile: async () => undefined };

const MAX_PATH_LENGTH = 512;
const CONTROL_CHARACTER = /\p{Cc}/u;

/** The one spelling of a path inside the config folder. Paths that would leave the folder are refused. */
export function normalizePath(path: string): string {
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (segments.length === 0 || path.startsWith('/') || segments.includes('..') || CONTROL_CHARACTER.test(path)) {
    throw invalid(`${quote(path)} is not a path inside the config folder, such as [analysis/synonyms.txt]`);
  }
  if (path.length > MAX_PATH_LENGTH) throw invalid(`a file's path may have at most ${MAX_PATH_LENGTH} characters`);
  return segments.join('/');
}
