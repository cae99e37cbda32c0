import { AnalysisError } from '../../engine/errors.ts';

/** An `AnalysisError` as plain data, which can cross to another object or stand in a bulk's results. */
export interface Refusal {
  readonly type: string;
  readonly reason: string;
  readonly status: number;
}

/** Any other error is a fault of ours, and is thrown on. */
export function refusalOf(error: unknown): Refusal {
  if (!(error instanceof AnalysisError)) throw error;
  return { type: error.type, reason: error.message, status: error.status };
}

export function errorOf({ type, reason, status }: Refusal): AnalysisError {
  return new AnalysisError(type, reason, status);
}

export function notFound(reason: string): AnalysisError {
  return new AnalysisError('resource_not_found_exception', reason, 404);
}
