import type { Budget } from '../../budget.ts';
import { AnalysisError, type FaultLocation, isOverLimit, quote } from '../../errors.ts';

/** An error makes a cluster refuse the index or a document. A warning loses something quietly. */
export type Severity = 'error' | 'warning' | 'info';

const SEVERITIES = {
  invalid_settings: 'error',
  invalid_mapping: 'error',
  invalid_component: 'error',
  invalid_option: 'error',
  unknown_component: 'error',
  malformed_rule: 'error',
  duplicate_rule: 'error',
  invalid_synonym: 'error',
  filter_before_synonyms: 'error',
  search_only_filter: 'error',
  offsets_backwards: 'error',
  analysis_fails: 'error',
  over_limit: 'error',
  dropped_synonym: 'warning',
  unknown_option: 'warning',
  ignored_option: 'warning',
  graph_at_index_time: 'warning',
  span_includes_markup: 'warning',
  unused_component: 'info',
  more_problems: 'info',
} as const satisfies Record<string, Severity>;

export type ProblemCode = keyof typeof SEVERITIES;

export type Problem = {
  readonly severity: Severity;
  readonly code: ProblemCode;
  /** Such as `filter [my_synonyms]`. */
  readonly component: string;
  /** The line of a rule file, or the place in an inline list, counted from 1. */
  readonly line: number | null;
  /** The file that the line is in, if it is in one. */
  readonly file?: string;
  readonly message: string;
};

const MAX_PROBLEMS = 1000;
const GRAVEST_FIRST: readonly Severity[] = ['error', 'warning', 'info'];

export const labelOf = (kind: string, name: string): string => `${kind} ${quote(name)}`;

/** Collects problems, each once, up to a limit for each severity. */
export class Problems {
  readonly #found = {
    error: new Map<string, Problem>(),
    warning: new Map<string, Problem>(),
    info: new Map<string, Problem>(),
  };
  readonly #budget: Budget;
  #overflowed = false;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(
    code: ProblemCode,
    component: string,
    message: string,
    { line, file }: FaultLocation = {},
    severity: Severity = SEVERITIES[code],
  ): void {
    const found = this.#found[severity];
    const key = `${component} ${message}`;
    if (found.has(key)) return;
    if (found.size === MAX_PROBLEMS) this.#overflowed = true;
    else
      found.set(key, { severity, code, component, line: line ?? null, ...(file !== undefined && { file }), message });
  }

  /** Notes a refusal. Anything else is thrown on, and so is the end of the budget, after which no check can run. */
  addRefusal(code: ProblemCode, component: string, error: unknown): void {
    if (!isRefusal(error) || this.#budget.stepsLeft < 0) throw error;
    const { message, location } = error;
    const bare = message.startsWith(`${component}: `) ? message.slice(component.length + 2) : message;
    this.add(isOverLimit(error) ? 'over_limit' : code, component, bare, location);
  }

  /** The result of the work, or undefined once its refusal is noted. */
  async attempt<Value>(
    code: ProblemCode,
    component: string,
    work: () => Value | Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      this.addRefusal(code, component, error);
      return undefined;
    }
  }

  list(): Problem[] {
    const problems = GRAVEST_FIRST.flatMap((severity) => [...this.#found[severity].values()]);
    if (!this.#overflowed) return problems;
    const message = `only ${MAX_PROBLEMS} problems of a severity are listed; mend these and lint again`;
    return [...problems, { severity: 'info', code: 'more_problems', component: 'settings', line: null, message }];
  }
}

/** A fault of the caller's, as opposed to one of storage or of the engine. */
export function isRefusal(error: unknown): error is AnalysisError {
  return error instanceof AnalysisError && error.status < 500;
}
