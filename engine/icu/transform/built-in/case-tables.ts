import type { CodePointSet } from '../../../text/code-point-set.ts';
import { toLowerCase, toTitleCase, toUpperCase } from '../../../text/unicode.ts';

export const CASE_CHUNK = 'case';

/** Each full mapping is stored as its differences from one of these. */
export const SIMPLE_CASE = { lower: toLowerCase, upper: toUpperCase, title: toTitleCase, fold: toLowerCase };
export type CaseMapping = keyof typeof SIMPLE_CASE;

export interface StoredCases {
  readonly cased: CodePointSet;
  readonly ignorable: CodePointSet;
  readonly differences: Readonly<Record<CaseMapping, readonly (readonly [codePoint: number, mapped: string])[]>>;
}
