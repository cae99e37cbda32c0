import type { CodePointSet } from '../code-point-set.ts';

/** The instructions, each with the operands that follow it in the code. A register is the first of a pair. */
export const Op = {
  /** set */
  Set: 0,
  /** text */
  Text: 1,
  /** set, min, max: as many members of the set as there are, given back one by one. */
  GreedyRun: 2,
  /** set, min, max */
  PossessiveRun: 3,
  /** set, min, max */
  LazyRun: 4,
  /** address, guard set: goes on, and to the address if that fails or the next character is outside the guard. */
  Fork: 5,
  /** address */
  Jump: 6,
  /** register: notes the position like a `Mark`, in a way that backtracking undoes. */
  Open: 7,
  /** register of the `Open` or `Mark`, register of the capture */
  Close: 8,
  /** assertion */
  Assert: 9,
  /** register: notes the height of the stack and the position. */
  Mark: 10,
  /** register: drops every choice made since the `Mark`. */
  Cut: 11,
  /** register: returns to the position of the `Mark`. */
  Rewind: 12,
  /** register: fails anywhere but at the position of the `Mark`. */
  AtMark: 13,
  /** min, max, by code point: goes back by each distance in turn, the shortest first. */
  Behind: 14,
  /** register: a loop's pair holds its count of rounds and where the last one started. */
  EnterLoop: 15,
  /** exit address, register, min, max, loop traits, memo slot: chooses between another round and the exit. */
  Loop: 16,
  /** register: counts a round. */
  Round: 17,
  /** register of the loop, its min, register of the capture: makes the capture final, if the loop ran past its min. */
  Pin: 18,
  /** register of the capture, case rule */
  BackReference: 19,
  Grapheme: 20,
  Fail: 21,
  Accept: 22,
  /** set, negated: a look-ahead of one character. */
  Precedes: 23,
  /** set, negated, by code point: a look-behind of one character. */
  Follows: 24,
} as const;

/** In place of a guard set or a memo slot. */
export const NONE = -1;

export const LoopTrait = {
  Lazy: 1,
  /** An empty round past the minimum fails. In other loops any empty round is the last. */
  MustAdvance: 2,
} as const;

export const Assertion = {
  TextStart: 0,
  TextEnd: 1,
  LineStart: 2,
  LineEnd: 3,
  LastLineEnd: 4,
  UnixLineStart: 5,
  UnixLineEnd: 6,
  UnixLastLineEnd: 7,
  WordBoundary: 8,
  NoWordBoundary: 9,
  UnicodeWordBoundary: 10,
  NoUnicodeWordBoundary: 11,
  GraphemeBoundary: 12,
  PreviousMatchEnd: 13,
} as const;
export type AssertionKind = (typeof Assertion)[keyof typeof Assertion];

export const CaseRule = { Exact: 0, Ascii: 1, Unicode: 2 } as const;
export type CaseRuleKind = (typeof CaseRule)[keyof typeof CaseRule];

/** A compiled pattern, as plain data. */
export interface RegexProgram {
  readonly code: Int32Array;
  readonly sets: readonly CodePointSet[];
  readonly texts: readonly string[];
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** Group n has the registers 2n and 2n + 1, and the instructions' own come after the groups'. */
  readonly registerCount: number;
  /** How many loops remember the positions from which they failed. */
  readonly memoSlots: number;
  /** Whether a search passes over the middle of a surrogate pair. */
  readonly byCodePoint: boolean;
  /** Whether a match can only start at the start of the text. */
  readonly anchored: boolean;
  /** The set that a match's first character is in, or `NONE`. */
  readonly firstSet: number;
  /** The set of an unbounded run that opens the pattern, or `NONE`. If it fails, no start inside the run can succeed. */
  readonly leadingRunSet: number;
  readonly hasPins: boolean;
}
