import type { Matches } from '../../engine/search/execution.ts';
import type { InvertedDocument } from '../../engine/search/inverted.ts';
import type { Refusal } from '../storage/refusal.ts';

export const MAX_DOCUMENTS = 100_000;
/** A call to an object carries 32 MiB, and a character may take two bytes. */
export const MAX_CALL_LENGTH = 14_000_000;
/** The characters that one batch aims at, which keeps the memory of both sides low. */
export const BATCH_LENGTH = 2_000_000;

/** What must hold for a write to be made. */
export interface Condition {
  readonly absent?: boolean;
  readonly sequence?: number;
  readonly primaryTerm?: number;
  /** A version that the caller counts, which has to be higher than the stored one. */
  readonly external?: { readonly version: number; readonly orEqual: boolean };
}

export interface Write {
  readonly id: string;
  readonly condition: Condition;
  /** Left out to delete. `fields` comes from `packFields`. */
  readonly content?: { readonly source: string; readonly fields: string };
}

export interface Written {
  readonly result: 'created' | 'updated' | 'deleted' | 'not_found' | 'noop';
  readonly version: number;
  readonly sequence: number;
}

export type WriteResult = Written | Refusal;

export interface StoredDocument {
  readonly version: number;
  readonly sequence: number;
  readonly source: string;
}

export interface Found {
  readonly matches: Matches;
  readonly documents: { id: string; source: string }[];
}

type PackedTerm = [term: string, frequency: number, positions: readonly number[]];
export type PackedField = [path: string, norm: number, values: readonly string[], terms: PackedTerm[]];

/** As text, a document takes far less memory while it waits than as Maps, and its size is known. */
export function packFields(document: InvertedDocument): string {
  const fields: PackedField[] = [];
  for (const [path, { norm, values, terms }] of document) {
    const packed: PackedTerm[] = [];
    for (const [term, { frequency, positions }] of terms) packed.push([term, frequency, positions]);
    fields.push([path, norm, values, packed]);
  }
  return JSON.stringify(fields);
}
