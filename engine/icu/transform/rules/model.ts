import { type AnalysisError, overLimit } from '../../../errors.ts';
import type { CodePointSet } from '../../../text/code-point-set.ts';

export type Direction = 'forward' | 'reverse';

/** A UTF-16 unit or a node. Nodes are compared by identity: two sets that are spelled alike are still two nodes. */
export type Item = number | Node;
export type Node = SetNode | Segment | Repeat | Call;

export interface SetNode {
  readonly kind: 'set';
  readonly codePoints: CodePointSet;
  readonly strings: readonly string[];
}

/** Both `(…)` and its `$1`: in an input it matches its items, and in an output it gives what they matched. */
export interface Segment {
  readonly kind: 'segment';
  /** Missing while only references to it have been read. */
  items?: readonly Item[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly quantifier: '*' | '+' | '?';
  readonly items: readonly Item[];
}

export interface Call {
  readonly kind: 'call';
  readonly id: string;
  readonly items: readonly Item[];
}

/** A rule, turned to the direction in which it is used. */
export interface Rule {
  /** Where it starts in the source. */
  readonly position: number;
  /** The context before, the key, and the context after. */
  readonly input: readonly Item[];
  readonly keyStart: number;
  readonly keyEnd: number;
  /** `ANCHOR_START` and `ANCHOR_END`. */
  readonly anchors: number;
  readonly output: readonly Item[];
  /** Where work resumes, as an index of the output. Beyond either end it counts code points of the text. */
  readonly cursor: number;
}

export const ANCHOR_START = 1;
export const ANCHOR_END = 2;

/** How deep segments, quantifiers and functions may nest. It keeps recursion far from the end of the stack. */
export const MAX_NESTING = 200;

export function tooDeep(): AnalysisError {
  return overLimit(`segments, quantifiers and functions in transform rules may nest ${MAX_NESTING} deep at most`);
}
