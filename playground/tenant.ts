import { isJsonObject, type JsonObject } from '../engine/json.ts';
import { checkIndexName } from '../engine/settings/index-name.ts';
import { readSettings, type SettingChanges } from '../engine/settings/settings-json.ts';
import { get, send } from './api.ts';
import { readSections } from './index-body.ts';
import type { IndexFile } from './state.ts';

export interface StoredFile {
  readonly path: string;
  readonly size: number;
  readonly charset?: string;
}

export interface Holdings {
  readonly indices: readonly string[];
  readonly files: readonly StoredFile[];
}

export async function listHoldings(): Promise<Holdings> {
  const [indices, { files }] = await Promise.all([
    get<{ index: string }[]>('/_cat/indices?format=json&h=index&s=index'),
    get<{ files: StoredFile[] }>('/_files'),
  ]);
  return { indices: indices.map(({ index }) => index), files };
}

/** The name is checked here, since `_settings` or `*` in its place would reach another route or many indices. */
function indexPath(name: string): string {
  checkIndexName(name);
  return `/${encodeURIComponent(name)}`;
}

/** Slashes are encoded too, or the browser would resolve `..` out of the route. */
const filePath = (path: string): string => `/_files/${encodeURIComponent(path)}`;

export async function loadIndex(name: string): Promise<JsonObject> {
  const [{ settings, mappings }] = Object.values(await get<Record<string, JsonObject>>(indexPath(name)));
  return { settings, mappings };
}

export async function createIndex(name: string, text: string): Promise<void> {
  await send('PUT', indexPath(name), readSections(text));
}

/** Replaces the analysis settings of an index and adds to its mappings, in two writes. Its documents stay. */
export async function updateIndex(name: string, text: string): Promise<void> {
  const { settings, mappings } = readSections(text);
  if (isJsonObject(settings)) {
    const changes = settingChanges((await loadIndex(name)).settings as JsonObject, settings);
    if (changes.size > 0) await send('PUT', `${indexPath(name)}/_settings?reopen=true`, Object.fromEntries(changes));
  }
  if (isJsonObject(mappings) && Object.keys(mappings).length > 0)
    await send('PUT', `${indexPath(name)}/_mapping`, mappings);
}

/** `PUT _settings` merges, so an analysis setting that was taken out has to be reset by name. */
export function settingChanges(stored: JsonObject, wanted: JsonObject): SettingChanges {
  const [before, after] = [readSettings(stored), readSettings(wanted)];
  const changes = new Map(
    [...after].filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(before.get(key))),
  );
  for (const key of before.keys()) if (key.startsWith('index.analysis.') && !after.has(key)) changes.set(key, null);
  return changes;
}

const ENCODING_BY_MARK = new Map([
  ['255,254', 'utf-16le'],
  ['254,255', 'utf-16be'],
]);

export async function loadFile({ path, charset }: StoredFile): Promise<IndexFile> {
  const bytes = new Uint8Array(await (await send('GET', filePath(path))).arrayBuffer());
  const encoding = ENCODING_BY_MARK.get(bytes.subarray(0, 2).join()) ?? charset;
  return { path, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
}

export async function saveFile({ path, text }: IndexFile): Promise<void> {
  await send('PUT', filePath(path), text);
}
