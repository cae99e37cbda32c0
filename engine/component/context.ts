import type { Budget } from '../budget.ts';
import type { PackReference } from '../packs/format.ts';
import type { PackContent } from '../packs/writer.ts';
import type { Filter, LinkedChain, Run, Stage } from '../pipeline/stage.ts';
import type { ChainPlan, Part, StagePlan } from './plan.ts';

/** One of the caller's files, as it was stored. */
export interface StoredFile {
  readonly bytes: Uint8Array;
  /** The encoding that its owner named, if any. */
  readonly charset?: string;
}

export const MAX_SYNONYM_RULES = 200_000;

/** One rule of a stored synonym set, in Solr's format. */
export type SynonymSetRule = { readonly id: string; readonly synonyms: string };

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
  /** The paths of the files directly in a folder, in order. */
  listFiles(folder: string): Promise<string[]>;
  /** Refuses a set that does not exist. */
  readSynonymSet(name: string): Promise<readonly SynonymSetRule[]>;
  /** Runs synchronous work that uses packs. It starts again whenever chunks had to be loaded. */
  withPacks<Value>(work: (run: Run) => Value): Promise<Value>;
  /**
   * A pack compiled from a file, to be read lazily like any other. `build` runs once for each content of the file and
   * each `recipe`, so the recipe names all else that the result depends on, its layout's version included.
   */
  derivePack(path: string, recipe: string, build: () => Promise<PackContent>): Promise<PackReference>;
}

/** Where a filter stands in its chain, for one that declares `usesChain`. */
export interface ChainPlace {
  readonly before: ChainPlan;
  /** Compiles filters that this one runs in turn, as if they stood in its place. */
  filters(parts: readonly Part[]): Promise<StagePlan[]>;
  /** Compiles an analyzer of the same index, or a built-in one. Undefined when there is none of that name. */
  analyzer(name: string): Promise<ChainPlan | undefined>;
  /** An earlier filter as it applies to synonym rules, by its component's `synonymRules`. */
  synonymRules(stage: StagePlan): StagePlan | 'refuse' | 'skip';
  /** Makes a chain ready to run at compile time. */
  link(chain: ChainPlan): LinkedChain;
}

/** What a component may ask for while its plan becomes a function. */
export interface Linker {
  filter(plan: StagePlan): Stage<Filter>;
}
