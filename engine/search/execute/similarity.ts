import type { Bm25 } from '../execution.ts';
import type { FieldStatistics } from '../inverted.ts';
import { decodeNorm } from '../norms.ts';

const float = Math.fround;

export type Scorer = (frequency: number, norm: number) => number;

/**
 * BM25 with the factor k1 + 1, for terms that so many documents hold. Each step rounds where Lucene's does, since the
 * last bit decides ties.
 */
export function scorerFor(
  similarity: Bm25 | 'boolean' | undefined,
  { documentCount, totalTermFrequency }: FieldStatistics,
  documentFrequencies: readonly number[],
  boost: number,
): Scorer {
  if (similarity === 'boolean') return () => boost;
  const k1 = float(similarity?.k1 ?? 1.2);
  const b = float(similarity?.b ?? 0.75);
  let rarity = 0;
  for (const holders of documentFrequencies) {
    if (holders > 0) rarity += float(Math.log(1 + (documentCount - holders + 0.5) / (holders + 0.5)));
  }
  const weight = float(float(boost * float(1 + k1)) * float(rarity));
  const averageLength = float(totalTermFrequency / documentCount);
  const lengthFactors = new Float32Array(256);
  return (frequency, norm) => {
    lengthFactors[norm] ||= 1 / float(k1 * float(float(1 - b) + float(float(b * decodeNorm(norm)) / averageLength)));
    return float(weight - float(weight / float(1 + float(frequency * lengthFactors[norm]))));
  };
}
