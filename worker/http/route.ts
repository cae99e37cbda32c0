import { didYouMean, invalid, quote } from '../../engine/errors.ts';
import type { Json } from '../../engine/json.ts';
import type { Exchange } from './exchange.ts';
import { checkFilterPath } from './filter-path.ts';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** One operation of the API. Its handler parses, calls one function and returns the answer. */
export interface Route {
  /** One sentence. */
  readonly summary: string;
  /** GET answers HEAD too. */
  readonly methods: readonly Method[];
  /** With parts in braces. `{index}` and `{type}` start with no underscore, and `{path}` takes all that is left. */
  readonly paths: readonly string[];
  /** The query parameters that it takes, beside those that every route does. */
  readonly parameters?: readonly string[];
  /** `public` needs no tenant. `read` and `write` are a key's scope, and `admin` is for ADMIN_KEY. */
  readonly access: 'public' | 'read' | 'write' | 'admin';
  handle(exchange: Exchange): Json | Response | Promise<Json | Response>;
}

/** The query parameters that every route takes. */
export const EVERYWHERE = ['pretty', 'filter_path', 'format', 'source', 'source_content_type', 'human', 'error_trace'];

/** Parameters about shards, masters and waiting, which clients send and which change nothing here. */
export const CLUSTER_PARAMETERS = [
  'timeout',
  'master_timeout',
  'cluster_manager_timeout',
  'wait_for_active_shards',
  'local',
];

export function checkParameters({ parameters = [] }: Route, query: URLSearchParams): void {
  for (const name of query.keys()) {
    if (parameters.includes(name) || EVERYWHERE.includes(name)) continue;
    throw invalid(`unknown parameter ${quote(name)}${didYouMean(name, [...parameters, ...EVERYWHERE])}`);
  }
  checkFilterPath(query.get('filter_path') ?? '');
}

/** A route's path in Hono's syntax. */
export function routerPath(path: string): string {
  const patterns: Record<string, string> = {
    index: '{(?:[^_/][^/]*|_all)}',
    type: '{(?:[^_/][^/]*|_doc)}',
    path: '{.+}',
  };
  return path.replace(/\{(\w+)\}/g, (_, name: string) => `:${name}${patterns[name] ?? ''}`);
}
