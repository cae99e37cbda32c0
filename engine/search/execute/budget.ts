import { Budget, RUN_LIMITS } from '../../budget.ts';
import { overLimit } from '../../errors.ts';

/** What the store takes to begin a read, and then for each document, in steps. */
export const READ_STEPS = 1000;
export const POSTING_STEPS = 15;

/** A budget whose refusal speaks of queries. */
export class SearchBudget extends Budget {
  override spend(steps: number): void {
    if (steps > this.stepsLeft) {
      throw overLimit(
        `the search passed the work limit of ${RUN_LIMITS.steps} steps; ` +
          'use fewer clauses, rarer terms, shorter phrases or fewer sort keys and aggregations',
      );
    }
    super.spend(steps);
  }
}
