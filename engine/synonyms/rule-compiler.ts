import type { CompileContext } from '../component/context.ts';
import type { AnalysisError } from '../errors.ts';
import { together } from '../packs/reader.ts';
import type { Run } from '../pipeline/stage.ts';
import { parseRule, type Term, type WrittenRule } from './formats.ts';
import { badLine } from './rule-source.ts';
import { type Phrase, type SynonymTable, SynonymTableBuilder } from './table.ts';
import type { TermAnalyzer } from './term-analyzer.ts';

/** A rule that was left out, whole or in part. */
export interface FailedRule {
  /** Its form is wrong, which `lenient` does not forgive. Otherwise only its failing terms were left out. */
  readonly malformed: boolean;
  /** One refusal for each fault, worked out on demand. Read them before the callback returns. */
  readonly errors: Iterable<AnalysisError>;
}

export interface RuleCompilation {
  readonly analyzer: TermAnalyzer;
  readonly expand: boolean;
  /** Hears of each failed rule once, and may throw to stop. Rules that waited for a dictionary come later. */
  onFailure(failure: FailedRule): void;
}

/** On top of what the analysis and the finished table are charged. */
const STEPS_PER_TERM = 30;

export function compileRules(
  rules: readonly WrittenRule[],
  compilation: RuleCompilation,
  context: CompileContext,
): Promise<SynonymTable> {
  // It outlives the attempts that end for want of chunks.
  const reported = new Set<WrittenRule>();
  return context.withPacks((run) => {
    const table = new SynonymTableBuilder(run.budget);
    together(rules, (rule) => {
      const failure = addRule(table, rule, compilation, run);
      if (!failure || reported.has(rule)) return;
      compilation.onFailure(failure);
      reported.add(rule);
    });
    return table.finish();
  });
}

function addRule(
  table: SynonymTableBuilder,
  written: WrittenRule,
  { analyzer, expand }: RuleCompilation,
  run: Run,
): FailedRule | undefined {
  const rule = parseRule(written);
  if (rule.kind === 'malformed') return { malformed: true, errors: [badLine(rule.line, rule.cause)] };

  const { terms } = rule;
  const allTerms = rule.kind === 'explicit' ? terms.concat(rule.replacements) : terms;
  run.budget.spend(allTerms.length * STEPS_PER_TERM);
  const analyzed = together(allTerms, ({ text }) => {
    const words = analyzer.words(text, run);
    return words && table.phrase(words);
  });
  const sound = (start: number, end?: number): Phrase[] =>
    analyzed.slice(start, end).filter((phrase) => phrase !== undefined);

  if (rule.kind === 'explicit') table.addReplacements(sound(0, terms.length), sound(terms.length));
  else if (expand) table.addEquivalents(sound(0));
  else table.addReplacements(sound(0), sound(0, 1));

  if (!analyzed.includes(undefined)) return undefined;
  const failed = allTerms.filter((_, index) => analyzed[index] === undefined);
  return { malformed: false, errors: diagnoses(failed, analyzer, run) };
}

function* diagnoses(terms: readonly Term[], analyzer: TermAnalyzer, run: Run): Generator<AnalysisError> {
  for (const { text, line } of terms) yield badLine(line, analyzer.diagnose(text, run));
}
