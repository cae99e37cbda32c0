import type { AnalyzerTraits } from '../pipeline/stage.ts';

// A plan is plain data: JSON values, Maps, Sets and typed arrays. It can be stored and sent, and linking it is cheap.

export interface StagePlan {
  /** What `explain` calls the stage. */
  readonly name: string;
  /** Its component's name in the catalogue. */
  readonly type: string;
  /** What the component's `compile` gave: resolved options and built tables. */
  readonly data: unknown;
}

export interface ChainPlan {
  readonly charFilters: readonly StagePlan[];
  readonly tokenizer: StagePlan;
  readonly filters: readonly StagePlan[];
}

export interface AnalyzerPlan extends ChainPlan, AnalyzerTraits {}
