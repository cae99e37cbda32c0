import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Setting, Settings } from '../../../engine/component/settings.ts';
import { invalid, quote, within } from '../../../engine/errors.ts';
import { isJsonArray, isJsonObject, type JsonObject } from '../../../engine/json.ts';
import {
  componentOf,
  type IndexDefinition,
  parseIndexDefinition,
  updateMappings,
  updateSettings,
} from '../../../engine/settings/index-definition.ts';
import { readSettings } from '../../../engine/settings/settings-json.ts';
import type { Remote } from './remote.ts';

/** One request that changes the server. */
export interface Step {
  /** Such as `upload [synonyms.txt]`. */
  readonly action: string;
  readonly method: 'PUT' | 'POST';
  readonly path: string;
  readonly body?: JsonObject | Uint8Array;
}

export interface Plan {
  readonly steps: Step[];
  readonly notes: string[];
}

/** Reads the server's state, and changes nothing. `body` is that of `PUT /{index}`, in its current spelling. */
export async function planPush(
  remote: Remote,
  index: string,
  body: JsonObject,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<Plan> {
  const uploads = await uploadsOf(remote, files);
  const path = `/${encodeURIComponent(index)}`;
  const found = await remote.find(path);
  if (!found) {
    return {
      steps: [...uploads, { action: `create the index ${quote(index)}`, method: 'PUT', path, body }],
      notes: [],
    };
  }
  if (!Object.hasOwn(found, index)) {
    throw invalid(`${quote(index)} is an alias; push to one of its indices, ${quote(Object.keys(found).join(', '))}`);
  }

  const current = parseIndexDefinition(found[index] as JsonObject);
  const wanted = parseIndexDefinition(body);
  const steps = [...uploads, ...updatesOf(index, path, current, wanted, body)];
  const notes = [...notesOn(current, wanted)];
  if (steps.length > 0)
    notes.push('documents keep the terms they were indexed with; edge-analyze diff tells if they need a reindex');
  const [row] = await remote.rows(`/_cat/indices${path}?format=json&h=status`);
  if (row?.status === 'close') steps.push({ action: `open ${quote(index)}`, method: 'POST', path: `${path}/_open` });
  return { steps, notes };
}

async function uploadsOf(remote: Remote, files: ReadonlyMap<string, Uint8Array>): Promise<Step[]> {
  const { files: listed } = await remote.send('GET', '/_files');
  if (!isJsonArray(listed)) throw invalid(`${remote.url} is no edge-analyze server; check --url`);
  const hashes = new Map(listed.filter(isJsonObject).map(({ path, sha256 }) => [path, sha256]));
  return [...files]
    .filter(([path, bytes]) => hashes.get(path) !== createHash('sha256').update(bytes).digest('hex'))
    .map(([path, body]) => ({
      action: `${hashes.has(path) ? 'replace' : 'upload'} the file ${quote(path)}`,
      method: 'PUT',
      path: `/_files/${path.split('/').map(encodeURIComponent).join('/')}`,
      body,
    }));
}

/** Each update is tried here first, so that one which cannot be made stops the push before its first request. */
function updatesOf(
  index: string,
  path: string,
  current: IndexDefinition,
  wanted: IndexDefinition,
  body: JsonObject,
): Step[] {
  const steps: Step[] = [];
  try {
    let next = current;
    const settings = changedSettings(current.settings, wanted.settings, body);
    if (Object.keys(settings).length > 0) {
      next = updateSettings(current, settings, { closed: true, preserveExisting: false });
      // With `reopen` the index is never closed, so no failure or interruption can leave it so.
      const action = `update the settings of ${quote(index)}`;
      steps.push({ action, method: 'PUT', path: `${path}/_settings?reopen=true`, body: settings });
    }
    const { mappings } = wanted;
    if (!isDeepStrictEqual(updateMappings(next, mappings).mappings, next.mappings)) {
      const action = `update the mappings of ${quote(index)}`;
      steps.push({ action, method: 'PUT', path: `${path}/_mapping`, body: mappings });
    }
  } catch (error) {
    throw within(`the index ${quote(index)} exists and cannot take this change, so nothing was pushed`, error);
  }
  return steps;
}

/** A component is replaced whole, so the options that it no longer has are reset. */
function changedSettings(current: Settings, wanted: Settings, { settings }: JsonObject): JsonObject {
  // The defaults that parsing fills in must not undo what the index has.
  const stated = readSettings(isJsonObject(settings) ? settings : {});
  const replaced = new Set([...wanted.keys()].flatMap((key) => componentOf(key) ?? []));
  const changes = new Map<string, Setting | null>();
  for (const key of current.keys()) {
    if (!wanted.has(key) && replaced.has(componentOf(key) ?? '')) changes.set(key, null);
  }
  for (const [key, value] of wanted) {
    if (stated.has(key) && !isDeepStrictEqual(value, current.get(key))) changes.set(key, value);
  }
  return Object.fromEntries(changes);
}

function* notesOn(current: IndexDefinition, wanted: IndexDefinition): Generator<string> {
  const given = new Set([...wanted.settings.keys()].map(componentOf));
  for (const component of new Set([...current.settings.keys()].map(componentOf))) {
    if (component && !given.has(component)) yield `the index keeps its ${component}, which these settings do not have`;
  }
  for (const [name, alias] of Object.entries(wanted.aliases)) {
    if (!isDeepStrictEqual(alias, current.aliases[name]))
      yield `the alias ${quote(name)} is not set, since only a new index takes aliases`;
  }
}
