import type { CodePointSet } from '../../text/code-point-set.ts';
import type { RulePass } from './rules/index.ts';

/** Where one of ICU's own passes lies in the pack. */
export type PassAddress = { readonly chunk: string; readonly index: number };

/** What a plan does with its `parts`. */
export type Action =
  /** It has no parts. */
  | { readonly kind: 'built-in'; readonly id: string }
  /** The parts run in turn. */
  | { readonly kind: 'sequence' }
  /** The parts are the functions that the rules call. */
  | { readonly kind: 'packed-rules'; readonly address: PassAddress }
  | { readonly kind: 'own-rules'; readonly pass: RulePass }
  /** There is a part for each of the scripts, and perhaps a last one for all other text. */
  | { readonly kind: 'by-script'; readonly scripts: readonly string[] };

/** A transform with all its IDs resolved. It is plain data, and plans share their parts. */
export interface TransformPlan {
  readonly action: Action;
  readonly parts: readonly TransformPlan[];
  /** Only these characters are changed. */
  readonly filter?: CodePointSet;
}

export function builtInPlan(id: string): TransformPlan {
  return { action: { kind: 'built-in', id }, parts: [] };
}

export function sequencePlan(parts: readonly TransformPlan[]): TransformPlan {
  return { action: { kind: 'sequence' }, parts };
}

/** A quirk: the filter takes the place of any that the transform has, and does not narrow it. */
export function withFilter(plan: TransformPlan, filter: CodePointSet | undefined): TransformPlan {
  return filter ? { ...plan, filter } : plan;
}
