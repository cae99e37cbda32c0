import { defineFilter } from '../component/define.ts';
import { boolean, list } from '../component/options.ts';
import type { StagePlan } from '../component/plan.ts';
import { dropRepeats, expandTokens } from '../pipeline/filter-shapes.ts';
import type { Filter } from '../pipeline/stage.ts';
import { copyToken } from '../pipeline/token.ts';
import { filterWhere, innerAttributes, linkInner } from './inner-filters.ts';
import { lastRead, traceReading } from './reading-trace.ts';

export const multiplexer = defineFilter({
  name: 'multiplexer',
  summary: 'Runs each token through several chains of filters, and stacks the distinct results.',
  options: { filters: list([]), preserve_original: boolean(true) },
  example: { filters: ['lowercase', 'lowercase, porter_stem'] },
  usesChain: true,
  synonymRules: 'refuse',
  async compile({ filters, preserve_original }, _context, place) {
    const branches: StagePlan[][] = preserve_original ? [[]] : [];
    for (const branch of filters) {
      const names = branch.split(',').map((name) => name.trim());
      branches.push(await place.filters(names.filter((name) => name !== '')));
    }
    return { branches };
  },
  searchOnly: ({ branches }) => branches.flat().some((plan) => plan.searchOnly),
  disablesGraph: ({ branches }, linker) => branches.flat().some((plan) => linker.filter(plan).disablesGraph),
  attributes: ({ branches }, linker) => innerAttributes(branches.flat(), linker),
  create: ({ branches }, linker) => multiplex(branches.map((plans) => linkInner(plans, linker))),
});

function multiplex(branches: readonly Filter[]): Filter {
  const count = branches.length;
  const stackCopies = expandTokens((token, emit) => {
    emit(token);
    for (let i = 1; i < count; i++) emit(copyToken(token, token.term, 0));
  });
  // A quirk: a branch takes whatever comes while its copy is the last one read. So when a filter reads ahead, as
  // `shingle` does, its output goes through the next branch too.
  const runBranches: Filter = (copies, run) =>
    branches.reduce(
      (stream, branch, i) =>
        filterWhere(stream, (token) => lastRead(token) >= 0 && lastRead(token) % count === i, branch, run),
      copies,
    );
  const dropDuplicates = dropRepeats('position');

  return (input, run) => {
    const { stream } = traceReading(stackCopies(input, run), input.finalOffset, runBranches, run);
    return dropDuplicates(stream, run);
  };
}
