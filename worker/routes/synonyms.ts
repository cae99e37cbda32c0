import type { SynonymSetRule } from '../../engine/component/context.ts';
import { AnalysisError, quote } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { isSearchOnly } from '../../engine/settings/index-plan.ts';
import { parseSynonymRule, parseSynonymSet } from '../../engine/settings/synonym-set.ts';
import { MAX_UPLOAD_BYTES } from '../http/body.ts';
import type { Exchange } from '../http/exchange.ts';
import { replyJson } from '../http/reply.ts';
import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import { SELECTION_PARAMETERS } from '../indices/index-selection.ts';
import { openIndex } from '../indices/open-index.ts';
import { resourcesUnder, SYNONYM_SET_PREFIX } from '../storage/resources.ts';
import { decodeSynonymSet, noSuchRule } from '../storage/synonym-sets.ts';
import { findIndices } from '../tenants/index-names.ts';
import type { IndexEntry, TenantChange } from '../tenants/tenant-api.ts';
import { synonymSetKey, synonymSetUpload } from '../tenants/uploads.ts';
import { namedIndices } from './index-requests.ts';

const DEFAULT_PAGE_SIZE = 10;
const MAX_PAGE_SIZE = 10_000;
const WRITE_PARAMETERS = [...CLUSTER_PARAMETERS, 'refresh'];

function keyOf(exchange: Exchange): string {
  return synonymSetKey(exchange.part('set') as string);
}

function page<Item>(exchange: Exchange, items: readonly Item[]): Item[] {
  const [from, size] = (['from', 'size'] as const).map((name) => {
    const text = exchange.query.get(name) ?? String(name === 'size' ? DEFAULT_PAGE_SIZE : 0);
    if (/^\d+$/.test(text) && (name === 'from' || Number(text) <= MAX_PAGE_SIZE)) return Number(text);
    const range = name === 'size' ? `from 0 to ${MAX_PAGE_SIZE}` : 'of at least 0';
    throw new AnalysisError(
      'action_request_validation_exception',
      `[${name}] must be a whole number ${range}, not ${quote(text)}`,
    );
  });
  return items.slice(from, from + size);
}

async function readRules(exchange: Exchange): Promise<readonly SynonymSetRule[]> {
  return decodeSynonymSet(await exchange.requireTenant().read(keyOf(exchange)));
}

/** Changes take effect by themselves, so this only reports what Elasticsearch would have reloaded. */
async function reloadDetails(exchange: Exchange, entries: readonly IndexEntry[]): Promise<JsonObject> {
  const details: JsonObject[] = [];
  for (const entry of entries.filter(({ closed }) => !closed)) {
    const { analyzers } = (await openIndex(exchange, entry)).plan;
    const reloadable = [...analyzers].filter(([, analyzer]) => isSearchOnly(analyzer));
    details.push({
      index: entry.name,
      reloaded_analyzers: reloadable.map(([name]) => name),
      reloaded_node_ids: ['edge-analyze'],
    });
  }
  return { _shards: { total: details.length, successful: details.length, failed: 0 }, reload_details: details };
}

async function write(exchange: Exchange, change: TenantChange, result?: 'deleted'): Promise<Response> {
  const tenant = exchange.requireTenant();
  const { created, indices } = await tenant.change(change);
  const entries =
    indices.length > 0 ? findIndices(await tenant.directory(), indices.join(), { ignoreUnavailable: true }) : [];
  const answer = {
    result: result ?? (created ? 'created' : 'updated'),
    reload_analyzers_details: await reloadDetails(exchange, entries),
  };
  return replyJson(exchange, answer, created ? 201 : 200);
}

export const synonymRoutes: Route[] = [
  {
    summary: 'Lists the synonym sets, a page at a time.',
    methods: ['GET'],
    paths: ['/_synonyms'],
    parameters: ['from', 'size'],
    access: 'read',
    async handle(exchange) {
      const { resources } = await exchange.requireTenant().directory();
      const sets = resourcesUnder(resources, SYNONYM_SET_PREFIX);
      const results = page(exchange, sets).map(([name, { count }]) => ({ synonyms_set: name, count }));
      return { count: sets.length, results };
    },
  },
  {
    summary: 'Stores a synonym set. Every index that uses it takes the new rules, or the change is refused.',
    methods: ['PUT'],
    paths: ['/_synonyms/{set}'],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    async handle(exchange) {
      const rules = parseSynonymSet(await exchange.document(MAX_UPLOAD_BYTES), () => crypto.randomUUID());
      return write(exchange, { kind: 'add', uploads: [synonymSetUpload(exchange.part('set') as string, rules)] });
    },
  },
  {
    summary: "Returns a synonym set's rules in the order of their ids, a page at a time.",
    methods: ['GET'],
    paths: ['/_synonyms/{set}'],
    parameters: ['from', 'size'],
    access: 'read',
    async handle(exchange) {
      const rules = await readRules(exchange);
      return { count: rules.length, synonyms_set: page(exchange, rules) };
    },
  },
  {
    summary: 'Deletes a synonym set that no index uses.',
    methods: ['DELETE'],
    paths: ['/_synonyms/{set}'],
    parameters: CLUSTER_PARAMETERS,
    access: 'write',
    async handle(exchange) {
      await exchange.requireTenant().change({ kind: 'delete-resource', key: keyOf(exchange) });
      return { acknowledged: true };
    },
  },
  {
    summary: 'Adds a rule to a synonym set, or replaces one.',
    methods: ['PUT'],
    paths: ['/_synonyms/{set}/{rule}'],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    async handle(exchange) {
      const rule = parseSynonymRule(await exchange.document(), exchange.part('rule') as string);
      return write(exchange, { kind: 'edit-synonym-set', key: keyOf(exchange), ...rule });
    },
  },
  {
    summary: 'Returns one rule of a synonym set.',
    methods: ['GET'],
    paths: ['/_synonyms/{set}/{rule}'],
    access: 'read',
    async handle(exchange) {
      const id = exchange.part('rule') as string;
      const rule = (await readRules(exchange)).find((candidate) => candidate.id === id);
      if (!rule) throw noSuchRule(id);
      return rule;
    },
  },
  {
    summary: 'Deletes one rule of a synonym set.',
    methods: ['DELETE'],
    paths: ['/_synonyms/{set}/{rule}'],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    handle: (exchange) =>
      write(
        exchange,
        { kind: 'edit-synonym-set', key: keyOf(exchange), id: exchange.part('rule') as string },
        'deleted',
      ),
  },
  {
    summary: 'Names the updateable analyzers of indices. They are always current, so nothing has to be reloaded.',
    methods: ['GET', 'POST'],
    paths: ['/{index}/_reload_search_analyzers'],
    parameters: [...SELECTION_PARAMETERS, 'resource'],
    access: 'read',
    handle: async (exchange) => reloadDetails(exchange, await namedIndices(exchange)),
  },
];
