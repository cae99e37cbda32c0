// How routes get from a request to the indices that it names or defines.

import type { JsonObject } from '../../engine/json.ts';
import { modernizeIndexBody } from '../../engine/legacy/index.ts';
import { withCode } from '../../engine/on-demand.ts';
import { checkIndexName, parseIndexDefinition } from '../../engine/settings/index-definition.ts';
import type { Exchange } from '../http/exchange.ts';
import { selectionOf } from '../indices/index-selection.ts';
import { type OpenIndex, openIndex } from '../indices/open-index.ts';
import { findIndices, findOpenIndex } from '../tenants/index-names.ts';
import type { Directory, IndexEntry, NewIndex } from '../tenants/tenant-api.ts';

/** The indices that the path names, or all of them. */
export async function namedIndices(exchange: Exchange): Promise<IndexEntry[]> {
  const directory = await exchange.requireTenant().directory();
  return findIndices(directory, exchange.part('index') ?? '_all', selectionOf(exchange, 'all'));
}

/** The one open index that a name or an alias stands for. */
export function indexOf(exchange: Exchange, name: string): OpenIndex | Promise<OpenIndex> {
  const open = (directory: Directory) => openIndex(exchange, findOpenIndex(directory, name));
  const directory = exchange.requireTenant().directory();
  return directory instanceof Promise ? directory.then(open) : open(directory);
}

/** An index to be created, from a body in any release's spelling. */
export async function newIndex(exchange: Exchange, name: string, body: JsonObject): Promise<NewIndex> {
  checkIndexName(name);
  return { name, definition: parseIndexDefinition(await withCode(() => modernizeIndexBody(body, exchange.warn))) };
}
