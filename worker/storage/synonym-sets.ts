import type { SynonymSetRule } from '../../engine/component/context.ts';
import { decodeUtf8, encodeUtf8 } from '../../engine/encoding.ts';
import { type AnalysisError, quote } from '../../engine/errors.ts';
import { notFound } from './refusal.ts';

/** A synonym set is stored as one blob, like a file. */
interface StoredSet {
  readonly format: 1;
  /** In the order of their ids. */
  readonly rules: readonly SynonymSetRule[];
}

export function encodeSynonymSet(rules: readonly SynonymSetRule[]): Uint8Array {
  const stored: StoredSet = { format: 1, rules: rules.toSorted((a, b) => (a.id < b.id ? -1 : 1)) };
  return encodeUtf8(JSON.stringify(stored));
}

export function decodeSynonymSet(bytes: Uint8Array): readonly SynonymSetRule[] {
  return (JSON.parse(decodeUtf8(bytes)) as StoredSet).rules;
}

export function noSuchRule(id: string): AnalysisError {
  return notFound(`the synonym set has no rule ${quote(id)}`);
}
