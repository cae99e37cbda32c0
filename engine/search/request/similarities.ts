import { invalid, quote } from '../../errors.ts';
import type { Bm25 } from '../execution.ts';
import type { Schema } from '../schema.ts';

/** The similarity of each field that has one of its own or from the index's `default`. */
export function similaritiesOf({ fields, settings }: Schema): Map<string, Bm25 | 'boolean'> {
  const similarities = new Map<string, Bm25 | 'boolean'>();
  for (const { path, parameters } of fields.values()) {
    const name = String(parameters.similarity ?? 'default');
    const setting = (key: string) => settings.get(`index.similarity.${name}.${key}`);
    const type = String(setting('type') ?? name);
    if (type === 'default') continue;
    if (type === 'boolean') {
      similarities.set(path, type);
      continue;
    }
    if (type !== 'BM25' && type !== 'LegacyBM25') {
      throw invalid(`search does not support the similarity ${quote(type)} of ${quote(path)}; use BM25 or boolean`);
    }
    const [k1, b] = [Number(setting('k1') ?? 1.2), Number(setting('b') ?? 0.75)];
    if (!(Number.isFinite(k1) && k1 >= 0 && b >= 0 && b <= 1)) {
      throw invalid(`the similarity ${quote(name)} needs a [k1] of at least 0 and a [b] from 0 to 1`);
    }
    similarities.set(path, { k1: Math.fround(k1), b: Math.fround(b) });
  }
  return similarities;
}
