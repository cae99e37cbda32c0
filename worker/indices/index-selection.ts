import { invalid, quote } from '../../engine/errors.ts';
import type { Exchange } from '../http/exchange.ts';
import type { IndexSelection } from '../tenants/index-names.ts';

/** The query parameters of every route that takes a list of indices. */
export const SELECTION_PARAMETERS = ['ignore_unavailable', 'allow_no_indices', 'expand_wildcards'];

/** No index is hidden here, so `hidden` adds none. */
const STATES = ['open', 'closed', 'hidden', 'all', 'none'];

export function selectionOf(exchange: Exchange, defaultStates: 'open' | 'all'): IndexSelection {
  const states = (exchange.query.get('expand_wildcards') || defaultStates).split(',');
  const unknown = states.find((state) => !STATES.includes(state));
  if (unknown !== undefined) throw invalid(`[expand_wildcards] takes ${STATES.join(', ')}, not ${quote(unknown)}`);
  return {
    ignoreUnavailable: exchange.flag('ignore_unavailable'),
    requireMatch: exchange.query.has('allow_no_indices') && !exchange.flag('allow_no_indices'),
    expandsTo: ({ closed }) => states.includes('all') || states.includes(closed ? 'closed' : 'open'),
  };
}
