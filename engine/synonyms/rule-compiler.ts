import type { CompileContext } from '../component/context.ts';
import type { AnalysisError } from '../errors.ts';
import { together } from '../packs/reader.ts';
import type { Run } from '../pipeline/stage.ts';
import { parseRule, type Term, type WrittenRule } from './formats.ts';
import { badLine, type RuleLine } from './rule-source.ts';
import { type Phrase, type SynonymTable, SynonymTableBuilder } from './table.ts';
import type { Diagnosis, TermAnalyzer } from './term-analyzer.ts';

/** A rule that was left out, whole or in part. */
export type FailedRule =
  /** Its form is wrong, which `lenient` does not forgive. */
  | { readonly malformed: true; readonly error: AnalysisError }
  /** Only these terms were left out. They are diagnosed on demand, so read them before the callback returns. */
  | { readonly malformed: false; readonly terms: Iterable<FailedTerm> };

export interface FailedTerm extends Diagnosis {
  readonly line: RuleLine;
}

/** The refusal of a term by a filter that is not lenient. */
export function badTerm({ line, cause, mends }: FailedTerm): AnalysisError {
  return badLine(line, `${cause}; ${mends.join(', ')}, or set [lenient] to true to skip such terms`);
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
  if (rule.kind === 'malformed') return { malformed: true, error: badLine(rule.line, rule.cause) };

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
  return { malformed: false, terms: diagnoses(failed, analyzer, run) };
}

function* diagnoses(terms: readonly Term[], analyzer: TermAnalyzer, run: Run): Generator<FailedTerm> {
  for (const { text, line } of terms) yield { line, ...analyzer.diagnose(text, run) };
}
