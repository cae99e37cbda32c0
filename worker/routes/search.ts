import type { JsonObject } from '../../engine/json.ts';
import { importOnce } from '../../engine/on-demand.ts';
import { COUNT_PARAMETERS, SEARCH_PARAMETERS } from '../../engine/search/request/parameters.ts';
import type { Exchange } from '../http/exchange.ts';
import type { Route } from '../http/route.ts';
import { SELECTION_PARAMETERS } from '../indices/index-selection.ts';
import { namedIndices } from './index-requests.ts';

const loadOperations = importOnce(() => import('../../engine/search/request/index.ts'));
const loadTargets = importOnce(() => import('../search/targets.ts'));

/** An index has one shard, no replica and no cache of results, so these change nothing. */
const SHARD_PARAMETERS = [
  'routing',
  'preference',
  'request_cache',
  'allow_partial_search_results',
  'max_concurrent_shard_requests',
  'batched_reduce_size',
  'pre_filter_shard_size',
  'ccs_minimize_roundtrips',
  'ignore_throttled',
];

async function answer(exchange: Exchange, operation: 'search' | 'count'): Promise<JsonObject> {
  if (exchange.part('type')) exchange.warn(`a type in the path is an old form; use /{index}/_${operation}`);
  const body = await exchange.document();
  const operations = await loadOperations();
  const { searchTargets } = await loadTargets();
  return operations[operation](body, new Map(exchange.query), await searchTargets(exchange));
}

export const searchRoutes: Route[] = [
  {
    summary: 'Searches the documents of indices.',
    methods: ['GET', 'POST'],
    paths: ['/_search', '/{index}/_search', '/{index}/{type}/_search'],
    parameters: [...SEARCH_PARAMETERS, ...SHARD_PARAMETERS, ...SELECTION_PARAMETERS],
    access: 'read',
    handle: (exchange) => answer(exchange, 'search'),
  },
  {
    summary: 'Counts the documents that match a query.',
    methods: ['GET', 'POST'],
    paths: ['/_count', '/{index}/_count', '/{index}/{type}/_count'],
    parameters: [...COUNT_PARAMETERS, ...SHARD_PARAMETERS, ...SELECTION_PARAMETERS],
    access: 'read',
    handle: (exchange) => answer(exchange, 'count'),
  },
  {
    summary: 'Confirms that indices exist. Every write is searchable as soon as it is acknowledged.',
    methods: ['GET', 'POST'],
    paths: ['/_refresh', '/{index}/_refresh'],
    parameters: SELECTION_PARAMETERS,
    access: 'read',
    async handle(exchange) {
      const total = (await namedIndices(exchange)).filter(({ closed }) => !closed).length;
      return { _shards: { total, successful: total, failed: 0 } };
    },
  },
];
