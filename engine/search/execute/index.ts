import type { Budget } from '../../budget.ts';
import type { Execution, Matches } from '../execution.ts';
import type { IndexReader } from '../inverted.ts';
import { POSTING_STEPS, SearchBudget } from './budget.ts';
import { Searcher } from './searcher.ts';
import { topHits } from './top-hits.ts';

function countValues(field: string, documents: Int32Array, reader: IndexReader, budget: Budget): Map<string, number> {
  budget.spend(4 * POSTING_STEPS * documents.length);
  const counts = new Map<string, number>();
  reader.eachValues(field, documents, (_, values) => {
    budget.spend(10 * values.length);
    for (const [index, value] of values.entries()) {
      if (index === 0 || value !== values[index - 1]) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  });
  return counts;
}

/** Runs a search over one index, with the query in the shape that `buildQuery` gave it. Scores are floats, widened as they are. */
export function execute({ query, similarities, sort, count, countedFields }: Execution, reader: IndexReader): Matches {
  const budget = new SearchBudget();
  const matches = new Searcher(reader, similarities, budget).run(query, 1);
  const { documents, scores } = matches;
  return {
    total: documents.length,
    maxScore: scores.length === 0 ? null : scores.reduce((best, score) => Math.max(best, score)),
    hits: topHits(matches, sort, count, reader, budget),
    counts: countedFields.map((field) => countValues(field, documents, reader, budget)),
  };
}
