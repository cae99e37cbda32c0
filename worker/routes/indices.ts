import { AnalysisError, invalid } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { type IsDefined, modernizeMappings, modernizeSettingsUpdate } from '../../engine/legacy/index.ts';
import { withCode } from '../../engine/on-demand.ts';
import { type IndexDefinition, showSettings } from '../../engine/settings/index-definition.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';
import type { Exchange } from '../http/exchange.ts';
import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import type { IndexChange } from '../index-store/index-api.ts';
import { SELECTION_PARAMETERS } from '../indices/index-selection.ts';
import { openIndex } from '../indices/open-index.ts';
import { namedIndices, newIndex } from './index-requests.ts';

const PARAMETERS = [...CLUSTER_PARAMETERS, ...SELECTION_PARAMETERS, 'include_type_name', 'update_all_types'];
const SHOW_PARAMETERS = [...PARAMETERS, 'flat_settings', 'include_defaults'];

async function showEach(exchange: Exchange, show: (definition: IndexDefinition) => JsonObject): Promise<JsonObject> {
  const shown: [string, JsonObject][] = [];
  for (const entry of await namedIndices(exchange)) {
    shown.push([entry.name, show((await openIndex(exchange, entry)).definition)]);
  }
  return Object.fromEntries(shown);
}

function settingsOf(exchange: Exchange, { settings }: IndexDefinition): JsonObject {
  const patterns = exchange
    .part('name')
    ?.replace(/^_all$/, '*')
    .split(',') ?? ['*'];
  const wanted = [...settings].filter(([key]) => patterns.some((pattern) => matchesWildcard(pattern, key)));
  return showSettings(new Map(wanted), exchange.flag('flat_settings'));
}

/** Callers of Elasticsearch 6 and 7 ask for the mappings under a type's name. */
function mappingsOf(exchange: Exchange, { mappings }: IndexDefinition): JsonObject {
  return exchange.flag('include_type_name') ? { _doc: mappings } : mappings;
}

async function changeEach(exchange: Exchange, change: IndexChange): Promise<readonly string[]> {
  const names = (await namedIndices(exchange)).map(({ name }) => name);
  return (await exchange.requireTenant().change({ kind: 'change-indices', names, change })).indices;
}

/** The names that the indices define, so that none of them is taken for an old spelling. */
async function definedNames(exchange: Exchange): Promise<IsDefined> {
  const tests: IsDefined[] = [];
  for (const entry of await namedIndices(exchange)) tests.push((await openIndex(exchange, entry)).isDefined);
  return (kind, name) => tests.some((isDefined) => isDefined(kind, name));
}

/** The body of a change, in its current spelling. */
async function currentForm(exchange: Exchange, what: string, modernize: typeof modernizeMappings): Promise<JsonObject> {
  const body = await exchange.document();
  if (Object.keys(body).length === 0) {
    throw new AnalysisError('action_request_validation_exception', `the body must hold the ${what} to change`);
  }
  const isDefined = await definedNames(exchange);
  return withCode(() => modernize(body, exchange.warn, isDefined));
}

export const indexRoutes: Route[] = [
  {
    summary: 'Creates an index from its settings and mappings.',
    methods: ['PUT', 'POST'],
    paths: ['/{index}'],
    parameters: PARAMETERS,
    access: 'write',
    async handle(exchange) {
      const name = exchange.part('index') as string;
      const index = await newIndex(exchange, name, await exchange.document());
      await exchange.requireTenant().change({ kind: 'add', indices: [index] });
      return { acknowledged: true, shards_acknowledged: true, index: name };
    },
  },
  {
    summary: 'Returns the aliases, mappings and settings of indices.',
    methods: ['GET'],
    paths: ['/{index}'],
    parameters: SHOW_PARAMETERS,
    access: 'read',
    handle: (exchange) =>
      showEach(exchange, (definition) => ({
        aliases: definition.aliases,
        mappings: mappingsOf(exchange, definition),
        settings: settingsOf(exchange, definition),
      })),
  },
  {
    summary: 'Deletes indices by their names.',
    methods: ['DELETE'],
    paths: ['/{index}'],
    parameters: PARAMETERS,
    access: 'write',
    async handle(exchange) {
      const given = (exchange.part('index') as string).split(',');
      const names = (await namedIndices(exchange)).map(({ name }) => name);
      // As in Elasticsearch 8, one slip must not delete many indices.
      if (names.some((name) => !given.includes(name)))
        throw invalid('name each index to delete, with no wildcard or alias');
      await exchange.requireTenant().change({ kind: 'delete-indices', names });
      return { acknowledged: true };
    },
  },
  {
    summary: 'Returns the settings of indices.',
    methods: ['GET'],
    paths: ['/_settings', '/{index}/_settings', '/{index}/_settings/{name}'],
    parameters: SHOW_PARAMETERS,
    access: 'read',
    handle: (exchange) => showEach(exchange, (definition) => ({ settings: settingsOf(exchange, definition) })),
  },
  {
    summary: 'Changes settings. Analysis settings change only on a closed index, or with `reopen`.',
    methods: ['PUT'],
    paths: ['/_settings', '/{index}/_settings'],
    parameters: [...PARAMETERS, 'flat_settings', 'preserve_existing', 'reopen'],
    access: 'write',
    async handle(exchange) {
      const body = await currentForm(exchange, 'settings', modernizeSettingsUpdate);
      const options = { preserveExisting: exchange.flag('preserve_existing'), reopen: exchange.flag('reopen') };
      await changeEach(exchange, { kind: 'settings', body, ...options });
      return { acknowledged: true };
    },
  },
  {
    summary: 'Returns the mappings of indices.',
    methods: ['GET'],
    paths: [
      '/_mapping',
      '/{index}/_mapping',
      '/{index}/_mappings',
      '/{index}/_mapping/{type}',
      '/{index}/{type}/_mapping',
    ],
    parameters: PARAMETERS,
    access: 'read',
    handle: (exchange) => showEach(exchange, (definition) => ({ mappings: mappingsOf(exchange, definition) })),
  },
  {
    summary: 'Adds fields to the mappings.',
    methods: ['PUT', 'POST'],
    paths: ['_mapping', '_mappings'].flatMap((word) => [
      `/{index}/${word}`,
      `/{index}/${word}/{type}`,
      `/{index}/{type}/${word}`,
    ]),
    parameters: [...PARAMETERS, 'write_index_only', 'ignore_conflicts'],
    access: 'write',
    async handle(exchange) {
      if (exchange.part('type')) exchange.warn('a type in the path is an old form; use /{index}/_mapping');
      const body = await currentForm(exchange, 'mappings', modernizeMappings);
      await changeEach(exchange, { kind: 'mappings', body });
      return { acknowledged: true };
    },
  },
  {
    summary: 'Closes indices.',
    methods: ['POST'],
    paths: ['/{index}/_close'],
    parameters: PARAMETERS,
    access: 'write',
    async handle(exchange) {
      const names = await changeEach(exchange, { kind: 'state', closed: true });
      const indices = Object.fromEntries(names.map((name) => [name, { closed: true }]));
      return { acknowledged: true, shards_acknowledged: true, indices };
    },
  },
  {
    summary: 'Opens closed indices.',
    methods: ['POST'],
    paths: ['/{index}/_open'],
    parameters: PARAMETERS,
    access: 'write',
    async handle(exchange) {
      await changeEach(exchange, { kind: 'state', closed: false });
      return { acknowledged: true, shards_acknowledged: true };
    },
  },
];
