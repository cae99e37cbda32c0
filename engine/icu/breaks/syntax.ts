import type { CodePointSet } from '../../text/code-point-set.ts';

/** One character of a set. Sets that are written alike are the same object. */
export interface CharacterSet {
  readonly kind: 'set';
  readonly codePoints: CodePointSet;
  /** Among them `bof` and `eof` stand for the edges of the text. The others have no effect. */
  readonly strings: readonly string[];
}

/** A part of a rule that reads nothing. `rule` numbers the statement in which a `/` was written. */
export type Marker =
  { readonly kind: 'slash'; readonly rule: number } | { readonly kind: 'status'; readonly status: number };

export type Expression =
  | CharacterSet
  | Marker
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Expression[] }
  | { readonly kind: '?' | '*' | '+'; readonly body: Expression };

export interface BreakRule {
  readonly number: number;
  readonly body: Expression;
  /** It has a `/`, and its match puts the boundary there at once. */
  readonly looksAhead: boolean;
  /** It may carry on a match, starting with the last character of that match. */
  readonly chainsIn: boolean;
}

/** What a rule file says of reading forwards. ICU checks its other rules, but has no use for them. */
export interface BreakRules {
  readonly rules: readonly BreakRule[];
  readonly dictionary: CharacterSet | undefined;
}
