import type { Run } from '../../../pipeline/stage.ts';
import type { CodePointSet } from '../../../text/code-point-set.ts';
import { assemblePass } from './assemble.ts';
import { skipId } from './id-syntax.ts';
import type { Direction, Rule } from './model.ts';
import type { RulePass } from './pass.ts';
import { Scanner } from './scanner.ts';
import { Scope } from './scope.ts';
import { readStatement } from './statement.ts';

/** `ids` is the text between `::` and `;`, still to be resolved in the direction of the parse. */
export type RuleStep = { readonly ids: string } | RulePass;

export interface ParsedRules {
  readonly filter?: CodePointSet;
  /** In the order in which they run. */
  readonly steps: readonly RuleStep[];
}

/** A run of `::ID` lines, and the rules that follow it. */
interface Section {
  readonly ids: string[];
  rules?: Rule[];
}

const COMMENT = /#[^\n]*/y;
const STEPS_PER_UNIT = 20;

export function parseTransformRules(source: string, direction: Direction, run: Run): ParsedRules {
  run.budget.spend(source.length * STEPS_PER_UNIT);
  // To ICU a last backslash joins the source to a next line that never comes.
  const scanner = new Scanner(source.endsWith('\\') ? source.slice(0, -1) : source, run);
  const scope = new Scope(scanner);
  let section: Section = { ids: [] };
  const sections = [section];
  let filter: { codePoints: CodePointSet; position: number } | undefined;
  let firstStatement: number | undefined;

  while (findStatement(scanner)) {
    firstStatement ??= scanner.statement;
    if (!scanner.take('::')) {
      section.rules ??= [];
      const rule = readStatement(scanner, scope, direction);
      if (rule) section.rules.push(rule);
      continue;
    }
    if (section.rules) {
      section = { ids: [] };
      sections.push(section);
    }
    const line = readIdLine(scanner);
    if (typeof line === 'string') section.ids.push(line);
    else if (line.direction === direction) {
      if (filter) throw scanner.fault('there may be only one global filter for each direction');
      filter = { codePoints: line.codePoints, position: scanner.statement };
    }
  }

  const steps = stepsOf(sections, direction, scanner);
  if (!filter) return { steps };
  if (filter.position !== (direction === 'forward' ? firstStatement : scanner.statement)) {
    throw scanner.fault('a global filter must come first, or last if it is in parentheses', filter.position);
  }
  return { filter: filter.codePoints, steps };
}

function findStatement(scanner: Scanner): boolean {
  while (scanner.take(';') || scanner.takeMatch(COMMENT));
  if (scanner.done) return false;
  scanner.statement = scanner.index;
  return true;
}

/** An ID, or a global filter: `[set]` for the forward direction and `([set])` for the reverse. */
function readIdLine(scanner: Scanner): string | { direction: Direction; codePoints: CodePointSet } {
  scanner.skipSpace();
  const start = scanner.index;
  if (skipId(scanner) && scanner.take(';')) return scanner.source.slice(start, scanner.index - 1).trimEnd();
  const direction = scanner.take('(') ? 'reverse' : 'forward';
  scanner.skipSpace();
  if (scanner.atSet) {
    const { codePoints } = scanner.readSet();
    if ((direction === 'forward' || scanner.take(')')) && scanner.take(';')) return { direction, codePoints };
  }
  throw scanner.fault('[::] must be followed by one ID or one set, and then [;]');
}

/**
 * ICU reverses the runs of IDs and the passes as two lists, and then alternates them, IDs first. So in reverse,
 * a source that ends with rules has each run of IDs one pass early. We copy that.
 */
function stepsOf(sections: readonly Section[], direction: Direction, scanner: Scanner): RuleStep[] {
  const inOrder = <T>(list: T[]): T[] => (direction === 'forward' ? list : list.toReversed());
  const filled = sections.filter(({ ids, rules }) => rules || ids.length > 0);
  const passes = inOrder(filled.flatMap(({ rules }) => (rules ? [assemblePass(rules, scanner)] : [])));
  return inOrder(filled).flatMap((section, index) => [
    ...inOrder(section.ids).map((ids) => ({ ids })),
    ...passes.slice(index, index + 1),
  ]);
}
