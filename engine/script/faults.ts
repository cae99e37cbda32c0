import { AnalysisError } from '../errors.ts';

/** A script that is wrong, or that uses more of Painless than we have. `at` is an index into its source. */
export function compileError(reason: string, at: number): AnalysisError {
  return new AnalysisError('script_exception', `compile error at character ${at + 1} of [script]: ${reason}`);
}

export function runtimeError(reason: string): AnalysisError {
  return new AnalysisError('script_exception', `runtime error in [script]: ${reason}`);
}

/** Parsing, checking and running all recurse. A chain such as `a || b || c` is as deep as it is long. */
const MAX_DEPTH = 500;

/** Gives a function that runs one level of a recursion, and refuses to go too deep. */
export function depthGuard(): <Result>(at: number, step: () => Result) => Result {
  let depth = 0;
  return (at, step) => {
    if (++depth > MAX_DEPTH) throw compileError(`it nests over ${MAX_DEPTH} levels deep; try […].contains(…)`, at);
    const result = step();
    depth--;
    return result;
  };
}
