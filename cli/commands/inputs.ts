import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Budget, STORED_INDEX_LIMITS } from '../../engine/budget.ts';
import { Workspace } from '../../engine/diagnose/workspace.ts';
import { invalid, overLimit, quote, within } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { modernizeIndexBody, type Warn } from '../../engine/legacy/index.ts';
import { withCode } from '../../engine/on-demand.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import { parseDocument } from '../../engine/settings/document.ts';
import { parseIndexDefinition } from '../../engine/settings/index-definition.ts';
import { asIndexBody } from '../../engine/settings/index-forms.ts';
import { localResources, type Resources } from '../../engine/settings/resources.ts';
import { decodeText } from '../../engine/text/rule-file.ts';
import { packagedChunks } from '../pack-files.ts';
import type { Options } from './command.ts';
import { report } from './terminal.ts';

export const STANDARD_INPUT = '-';

/** The options that `workspaceFrom` is fed by. */
export const INDEX_OPTIONS = {
  settings: { type: 'string', short: 's', value: 'FILE', help: "An index's settings and mappings, in JSON or YAML" },
  'config-dir': { type: 'string', short: 'c', value: 'DIR', help: 'The config folder that holds their rule files' },
} as const satisfies Options;

export interface IndexSource {
  /** The path of a settings file. */
  readonly settings?: string | undefined;
  readonly configDir?: string | undefined;
}

/** Well below the longest string that Node can make. */
const MAX_INPUT_MEGABYTES = 256;

const chunkCache = createChunkCache();

/** A reader holds on to the chunks that it has loaded, so each piece of work takes a new one. */
export const packReader = (): PackReader => new PackReader(chunkCache, packagedChunks);

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : `file ${quote(path)}`;
}

/** A failure of the file system, in words. */
export function unreadable(subject: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return invalid(`cannot read ${subject}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** The text of a file, or of standard input for `-`, decoded as a rule file is. */
export async function readText(path: string, charset?: string): Promise<string> {
  const blocks: Buffer[] = [];
  let room = MAX_INPUT_MEGABYTES * 2 ** 20;
  try {
    for await (const block of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      blocks.push(block);
      room -= block.length;
      if (room < 0) break;
    }
  } catch (error) {
    throw unreadable(nameOf(path), error);
  }
  if (room < 0) throw overLimit(`${nameOf(path)} is larger than ${MAX_INPUT_MEGABYTES} MB, so it cannot be read whole`);
  return decodeText(Buffer.concat(blocks), nameOf(path), charset);
}

/** A settings file in any of its forms, as the body of `PUT /{index}`. */
export async function readIndexBody(path: string): Promise<JsonObject> {
  const text = await readText(path);
  if (text.trim() === '') throw invalid(`${nameOf(path)} is empty; it should hold an index's settings`);
  try {
    const body = asIndexBody(await parseDocument(text));
    if (Object.keys(body).every((key) => key === 'settings' || key === 'mappings')) return body;
    // A template is unwrapped and a mistyped section refused, while faults inside the sections are left for `lint`.
    const sorted = await withCode(() => modernizeIndexBody(body, warnOnce()));
    parseIndexDefinition({ ...sorted, settings: {}, mappings: {} });
    return sorted;
  } catch (error) {
    throw within(nameOf(path), error);
  }
}

/** What settings may refer to: the packaged dictionaries, and the files of a config folder. */
export async function resourcesFrom(configDir: string | undefined): Promise<Resources> {
  const packs = packReader();
  if (configDir === undefined) return localResources(packs);
  await readdir(configDir).catch((error) => {
    throw unreadable(`the config folder ${quote(configDir)}`, error);
  });
  const isFile = async (path: string) => (await stat(join(configDir, path)).catch(absent(path)))?.isFile();
  return localResources(
    packs,
    async (path) => {
      const bytes = await readFile(join(configDir, path)).catch(absent(path));
      return bytes && { bytes };
    },
    async (folder) => {
      const names = (await readdir(join(configDir, folder)).catch(absent(folder))) ?? [];
      const paths = names.map((name) => (folder === '' ? name : `${folder}/${name}`)).sort();
      const kept = await Promise.all(paths.map(isFile));
      return paths.filter((_, i) => kept[i]);
    },
  );
}

/** Passes over a path where no file is. One that is there and cannot be read is a fault. */
function absent(path: string): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw unreadable(nameOf(path), error);
  };
}

/** Puts each different warning on standard error. */
export function warnOnce(): Warn {
  const seen = new Set<string>();
  return (message) => {
    if (!seen.has(message)) report(`warning: ${message}`);
    seen.add(message);
  };
}

/** The index is parsed but not yet compiled. That may cost as much as it may on a server that stores it. */
export async function workspaceFrom({ settings, configDir }: IndexSource, warn = warnOnce()): Promise<Workspace> {
  const resources = { ...(await resourcesFrom(configDir)), budget: new Budget(STORED_INDEX_LIMITS) };
  if (settings === undefined) return new Workspace(resources, warn);
  const body = await readIndexBody(settings);
  try {
    return new Workspace(resources, warn, parseIndexDefinition(await withCode(() => modernizeIndexBody(body, warn))));
  } catch (error) {
    throw within(nameOf(settings), error);
  }
}
