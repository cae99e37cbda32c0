import { AnalysisError, overLimit } from '../errors.ts';

export const MAX_NESTING = 100;

export function unreadable(reason: string): AnalysisError {
  return new AnalysisError('x_content_parse_exception', reason);
}

export function tooDeep(): AnalysisError {
  return overLimit(`objects and lists may be nested at most ${MAX_NESTING} deep`);
}
