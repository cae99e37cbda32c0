import type { Budget } from '../budget.ts';
import type { Filter, Stage } from '../pipeline/stage.ts';
import type { StagePlan } from './plan.ts';

/** One of the caller's files, as it was stored. */
export interface StoredFile {
  readonly bytes: Uint8Array;
  /** The encoding that its owner named, if any. */
  readonly charset?: string;
}

/** The index settings that bound a component's options. */
export interface IndexLimits {
  readonly maxNgramDiff: number;
  readonly maxShingleDiff: number;
}

/** What a component may ask for while its options become a plan. */
export interface CompileContext {
  readonly limits: IndexLimits;
  /** For costly table building. All the parts of one index, or of one request, share it. */
  readonly budget: Budget;
  /** Refuses a path that does not exist. */
  readFile(path: string): Promise<StoredFile>;
}

/** What a component may ask for while its plan becomes a function. */
export interface Linker {
  filter(plan: StagePlan): Stage<Filter>;
}
