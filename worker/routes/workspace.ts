import { Workspace } from '../../engine/diagnose/workspace.ts';
import { localResources } from '../../engine/settings/resources.ts';
import type { Exchange } from '../http/exchange.ts';
import { analyzerFor } from '../indices/analyzers.ts';
import type { OpenIndex } from '../indices/open-index.ts';

/** The caller's files and an index, if it names one, as the engine's diagnosis takes them. */
export function workspaceOf(exchange: Exchange, index: OpenIndex | undefined): Workspace {
  const resources = exchange.tenant?.resources(exchange.packs) ?? localResources(exchange.packs);
  return new Workspace(resources, exchange.warn, index?.definition, {
    index,
    analyzer: (choice) => analyzerFor(exchange, choice, index, resources.budget),
  });
}
