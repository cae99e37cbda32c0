import { decodeUtf8, encodeUtf8 } from '../../../encoding.ts';
import { decodeArrays, encodeArrays } from '../../../packs/arrays.ts';

/**
 * The rules between two `::ID` lines, as plain data that is used in place.
 *
 * `code` holds records of rules and nodes. An item in a record is a UTF-16 unit, or `~offset` of a node.
 * A bucket lists in order the rules that may match at a code point, and is chosen by the code point's low bits.
 */
export interface RulePass {
  /** The IDs of the `&Function()` calls, each to be resolved forward. */
  readonly functions: readonly string[];
  readonly code: Int32Array;
  /** Where each bucket starts in `bucketRules`, and where the last ends. Their count is a power of two. */
  readonly bucketStarts: Uint32Array;
  /** Offsets in `code`. */
  readonly bucketRules: Uint32Array;
}

/** A rule's record: these fields, then the items of the context before, key, context after and output. */
export const RuleField = { flags: 0, cursor: 1, before: 2, key: 3, after: 4, output: 5, items: 6 } as const;

/** A flag beside the anchors: the output has segments or functions. */
export const COMPUTED_OUTPUT = 4;

/**
 * A node's record: these fields, then `length` items. A set has boundaries for items, and after them `detail`
 * strings, each a length and units. A call's `detail` is its index in `functions`.
 */
export const NodeField = { kind: 0, length: 1, detail: 2, items: 3 } as const;

export const NodeKind = { set: 0, segment: 1, call: 2, '?': 3, '*': 4, '+': 5 } as const;

type StoredPass = Omit<RulePass, 'functions'> & { readonly functions: Uint8Array };

export function encodeRulePass(pass: RulePass): Uint8Array {
  return encodeArrays<StoredPass>({ ...pass, functions: encodeUtf8(JSON.stringify(pass.functions)) });
}

/** The arrays are views on the bytes, which must start at a multiple of 4 in their buffer. */
export function decodeRulePass(bytes: Uint8Array): RulePass {
  const stored = decodeArrays<StoredPass>(bytes);
  return { ...stored, functions: JSON.parse(decodeUtf8(stored.functions)) };
}
