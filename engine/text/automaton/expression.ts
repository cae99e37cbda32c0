import { type CodePointSet, rangeSet } from '../code-point-set.ts';
import { codePointAt } from '../strings.ts';

/** A parsed pattern. */
export type Expression =
  | { readonly kind: 'character'; readonly set: CodePointSet }
  | { readonly kind: 'sequence' | 'union' | 'intersection'; readonly parts: readonly Expression[] }
  | Repeat;

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Expression;
  readonly min: number;
  /** Infinity when there is no bound. */
  readonly max: number;
}

export function character(set: CodePointSet): Expression {
  return { kind: 'character', set };
}

export function combine(kind: 'sequence' | 'union' | 'intersection', parts: readonly Expression[]): Expression {
  return parts.length === 1 ? parts[0] : { kind, parts };
}

export function repeat(body: Expression, min: number, max: number): Expression {
  return { kind: 'repeat', body, min, max };
}

export function literal(text: string): Expression {
  return combine(
    'sequence',
    Array.from(text, (symbol) => character(rangeSet(codePointAt(symbol, 0)))),
  );
}
