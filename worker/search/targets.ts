import { invalid, quote } from '../../engine/errors.ts';
import { isJsonObject } from '../../engine/json.ts';
import type { SearchTarget } from '../../engine/search/request/index.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';
import type { Exchange } from '../http/exchange.ts';
import { callIndex } from '../indices/call-index.ts';
import { selectionOf } from '../indices/index-selection.ts';
import { openIndex } from '../indices/open-index.ts';
import { findIndices, findOpenIndex } from '../tenants/index-names.ts';
import { schemaOf } from './index-schema.ts';

/** The indices that a search's path names. A wildcard passes over closed ones, and a name does not. */
export async function searchTargets(exchange: Exchange): Promise<SearchTarget[]> {
  const directory = await exchange.requireTenant().directory();
  const expression = exchange.part('index') ?? '_all';
  const patterns = expression.split(',').map((pattern) => (pattern === '_all' ? '*' : pattern));
  const isNamed = (name: string): boolean => patterns.some((pattern) => matchesWildcard(pattern, name));
  const selection = selectionOf(exchange, 'open');
  const targets: SearchTarget[] = [];
  for (const { name, closed } of findIndices(directory, expression, selection)) {
    if (closed && selection.ignoreUnavailable) continue;
    const entry = findOpenIndex(directory, name);
    const index = await openIndex(exchange, entry);
    const filtered = Object.entries(index.definition.aliases).find(
      ([alias, options]) => isNamed(alias) && isJsonObject(options) && options.filter !== undefined,
    );
    if (filtered && !isNamed(name)) {
      throw invalid(
        `the alias ${quote(filtered[0])} has a [filter], which is not supported; search ${quote(name)} with a bool query`,
      );
    }
    targets.push({
      name,
      schema: schemaOf(exchange, index),
      run: (execution) => callIndex(exchange.env, entry, (object) => object.search(execution)),
    });
  }
  return targets;
}
