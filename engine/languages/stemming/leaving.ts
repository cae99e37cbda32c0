import type { Outcome } from './affix-rules.ts';
import { stemOfAtLeast } from './conditions.ts';

/** Removes or replaces a suffix that has at least this many letters before it. */
export function leaving(stemLength: number, to = ''): Outcome {
  return { when: stemOfAtLeast(stemLength), to };
}
