import type { JsonObject } from '../json.ts';
import type { AnalyzerTraits } from '../pipeline/stage.ts';

/** A part of a chain as users write it: a name, or a definition with a `type`. */
export type Part = string | JsonObject;

// A plan is plain data: JSON values, Maps, Sets and typed arrays. It can be stored and sent, and linking it is cheap.

export interface StagePlan {
  /** What `explain` calls the stage. */
  readonly name: string;
  /** Its component's name in the catalogue. */
  readonly type: string;
  /** What the component's `compile` gave: resolved options and built tables. */
  readonly data: unknown;
  /** It is `updateable`, so documents may not be indexed through it. */
  readonly searchOnly?: boolean;
}

export interface ChainPlan {
  readonly charFilters: readonly StagePlan[];
  readonly tokenizer: StagePlan;
  readonly filters: readonly StagePlan[];
}

export interface AnalyzerPlan extends ChainPlan, AnalyzerTraits {}

/** Roughly the bytes that plain data takes once it is linked. What is in `seen` has been counted. */
export function weighPlan(data: unknown, seen = new Set<unknown>()): number {
  if (typeof data === 'string') return 32 + 2 * data.length;
  if (typeof data !== 'object' || data === null || seen.has(data)) return 8;
  seen.add(data);
  if (ArrayBuffer.isView(data)) return 64 + data.byteLength;
  let size = 32;
  for (const part of data instanceof Map ? data.keys() : []) size += weighPlan(part, seen);
  const parts = data instanceof Map || data instanceof Set || Array.isArray(data) ? data.values() : Object.values(data);
  for (const part of parts) size += weighPlan(part, seen);
  return size;
}
