import type { CodePointSet } from '../../engine/text/code-point-set.ts';
import { exportRows } from '../java.ts';

/** Character properties as an earlier version of Unicode had them, each under the key that the caller gives it. */
export function pastUnicode<Key extends string>(
  version: string,
  properties: Readonly<Record<Key, string>>,
): Record<Key, CodePointSet> {
  const rows = exportRows('PastUnicode', { jars: ['jflex'], args: [version, ...Object.values<string>(properties)] });
  const entries = Object.keys(properties).map((key, row) => [key, rows[row].slice(1).map(Number)]);
  return Object.fromEntries(entries);
}
