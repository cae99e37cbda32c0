import { Budget } from '../budget.ts';
import type { StoredFile, SynonymSetRule } from '../component/context.ts';
import { type AnalysisError, invalid, lacking, quote } from '../errors.ts';
import type { PackReference } from '../packs/format.ts';
import type { PackReader } from '../packs/reader.ts';
import type { WrittenPack } from '../packs/writer.ts';

/** What settings may refer to outside themselves. The host provides it. */
export interface Resources {
  /** The file at a normalized path, or undefined when there is none. */
  readFile(path: string): Promise<StoredFile | undefined>;
  /** The paths of the files directly in a normalized folder, in order. */
  listFiles(folder: string): Promise<string[]>;
  readSynonymSet(name: string): Promise<readonly SynonymSetRule[] | undefined>;
  /** The pack that `build` compiles from a file. A host that stores it builds once for each content and `recipe`. */
  derivedPack(path: string, recipe: string, build: () => Promise<WrittenPack>): Promise<PackReference>;
  readonly packs: PackReader;
  /** For all that one request compiles, or one change to an index. */
  readonly budget: Budget;
}

/** For a host that stores nothing: a pack that is compiled from a file stays inside the plan. */
export function localResources(
  packs: PackReader,
  readFile: Resources['readFile'] = async () => undefined,
  listFiles: Resources['listFiles'] = async () => [],
): Resources {
  return {
    packs,
    budget: new Budget(),
    readFile,
    listFiles,
    readSynonymSet: async () => undefined,
    async derivedPack(_path, _recipe, build) {
      const { reference, bytes } = await build();
      return { ...reference, bytes };
    },
  };
}

/** The folder of a normalized path. That of a file at the top is empty. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** What `listFiles` gives, for a host that knows all its paths. */
export function filesIn(folder: string, paths: Iterable<string>): string[] {
  return [...paths].filter((path) => folderOf(path) === folder).sort();
}

export function noSuchFile(path: string): AnalysisError {
  return lacking('file', `there is no file ${quote(path)}`);
}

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
