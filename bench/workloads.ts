import type { JsonObject } from '../engine/json.ts';

export interface Workload {
  readonly name: string;
  /** Names the file of the corpus. */
  readonly language: string;
  /** An `_analyze` body without its text: an analyzer's name, or a chain. */
  readonly request: JsonObject;
}

export function analyzerOn(analyzer: string, language: string): Workload {
  return { name: analyzer, language, request: { analyzer } };
}

/** One for each large pack. */
export const DICTIONARY_WORKLOADS: readonly Workload[] = [
  analyzerOn('kuromoji', 'ja'),
  analyzerOn('nori', 'ko'),
  analyzerOn('smartcn', 'zh'),
  analyzerOn('ik_max_word', 'zh'),
  analyzerOn('polish', 'pl'),
  analyzerOn('ukrainian', 'uk'),
  analyzerOn('thai', 'th'),
  analyzerOn('icu_analyzer', 'th'),
];
