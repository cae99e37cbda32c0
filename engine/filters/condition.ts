import { defineFilter } from '../component/define.ts';
import { list } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { compileTokenScript, SCRIPT_OPTION, tokenTester } from '../script/token-script.ts';
import { filterWhere, innerAttributes, linkInner } from './inner-filters.ts';

export const condition = defineFilter({
  name: 'condition',
  summary: 'Applies filters only to the tokens that pass a script.',
  options: { filter: list([]), script: SCRIPT_OPTION },
  example: { filter: ['uppercase'], script: { source: 'token.term.length() < 4' } },
  usesChain: true,
  async compile({ filter, script }, _context, place) {
    if (filter.length === 0) throw invalid('[filter] must name at least one filter');
    return { script: compileTokenScript(script), filters: await place.filters(filter) };
  },
  // A quirk: unlike in a multiplexer, an updateable inner filter does not keep the analyzer from indexing.
  searchOnly: () => false,
  attributes: ({ filters }, linker) => [KEYWORD, ...innerAttributes(filters, linker)],
  disablesGraph: ({ filters }, linker) => filters.some((plan) => linker.filter(plan).disablesGraph),
  create({ script, filters }, linker) {
    const inner = linkInner(filters, linker);
    return (stream, run) => filterWhere(stream, tokenTester(script, run.budget), inner, run);
  },
});
