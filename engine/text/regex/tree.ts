// A parsed pattern. Flags are already resolved, so nothing after the parser knows them.
import type { CodePointSet } from '../code-point-set.ts';
import type { AssertionKind, CaseRuleKind } from './program.ts';

export const UNBOUNDED = 0x7fffffff;

export interface Group {
  readonly kind: 'group';
  readonly body: Node;
  /** Left out when the group captures nothing. */
  readonly number?: number;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly mode: 'greedy' | 'lazy' | 'possessive';
}

export interface LookAhead {
  readonly kind: 'lookAhead';
  readonly body: Node;
  readonly negated: boolean;
}

/** How far back a look-behind may start. */
export interface Span {
  readonly min: number;
  readonly max: number;
}

export interface LookBehind {
  readonly kind: 'lookBehind';
  readonly body: Node;
  readonly negated: boolean;
  readonly span: Span;
  /** Whether the span counts code points, or UTF-16 units. */
  readonly byCodePoint: boolean;
}

export type Node =
  | { readonly kind: 'set'; readonly set: CodePointSet }
  /** Never empty, and without lone surrogates. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | { readonly kind: 'choice'; readonly items: readonly Node[] }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'assertion'; readonly assertion: AssertionKind }
  | { readonly kind: 'backReference'; readonly number: number; readonly caseRule: CaseRuleKind }
  | { readonly kind: 'lineBreak' }
  | { readonly kind: 'grapheme' }
  | Group
  | Repeat
  | LookAhead
  | LookBehind;

export interface Tree {
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** Whether a search passes over the middle of a surrogate pair. */
  readonly byCodePoint: boolean;
}

export const EMPTY: Node = { kind: 'sequence', items: [] };

export function isOptional({ min, max }: Repeat): boolean {
  return min === 0 && max === 1;
}
