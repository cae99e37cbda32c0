import type { Workspace } from '../../engine/diagnose/workspace.ts';
import type { JsonObject } from '../../engine/json.ts';
import type { Exchange } from '../http/exchange.ts';
import type { Route } from '../http/route.ts';
import { indexOf } from './index-requests.ts';

type Diagnosis = (body: JsonObject, workspace: Workspace) => Promise<JsonObject>;

/** A diagnosis works with or without an index. Its code is loaded on first use. */
function routesFor(name: string, summary: string, load: () => Promise<Diagnosis>): Route[] {
  const handle = async (exchange: Exchange): Promise<JsonObject> => {
    const body = await exchange.document();
    const { workspaceOf } = await import('./workspace.ts');
    const named = exchange.part('index');
    return (await load())(body, workspaceOf(exchange, named ? await indexOf(exchange, named) : undefined));
  };
  const methods = ['POST', 'GET'] as const;
  return [
    { summary, methods, paths: [`/_analyze/${name}`], access: 'public', handle },
    { summary, methods, paths: [`/{index}/_analyze/${name}`], access: 'read', handle },
  ];
}

export const diagnoseRoutes: Route[] = [
  ...routesFor(
    'batch',
    'Answers many _analyze requests at once.',
    async () => (await import('../../engine/diagnose/batch.ts')).batch,
  ),
  ...routesFor(
    'lint',
    'Lists every problem in analysis settings, each with its mend.',
    async () => (await import('../../engine/diagnose/lint/index.ts')).lint,
  ),
  ...routesFor(
    'match',
    'Tells whether a query finds a text, and where the two part if not.',
    async () => (await import('../../engine/diagnose/match/index.ts')).match,
  ),
  ...routesFor(
    'diff',
    'Shows the texts that two analyzers treat differently.',
    async () => (await import('../../engine/diagnose/diff.ts')).diff,
  ),
  ...routesFor(
    'expand',
    'Writes an analyzer out as an inline chain that gives the same tokens.',
    async () => (await import('../../engine/diagnose/expand.ts')).expand,
  ),
  {
    summary: 'Lists every component with its options and their defaults.',
    methods: ['GET'],
    paths: ['/_analyze/catalog'],
    access: 'public',
    handle: async () => (await import('../../engine/diagnose/catalog.ts')).describeCatalog(),
  },
];
