import type { Spans } from '../../pipeline/spans.ts';
import type { Filter, Run } from '../../pipeline/stage.ts';
import { cachedRewriter } from '../../pipeline/term-cache.ts';
import type { TokenStream } from '../../pipeline/token.ts';
import type { Normalizer } from './normalizer.ts';
import { linkNormalizer, type NormalizationPlan } from './plan.ts';

/** The term cache pays where one unit in this many may change, as in Thai. Elsewhere the quick check costs less. */
const UNITS_PER_SUSPECT = 32;
const SAMPLE_LENGTH = 256;

export function normalizeTerms(plan: NormalizationPlan): Filter {
  const normalizerOf = linkNormalizer(plan);
  const rewriteSpans = cachedRewriter();

  const filter: Filter = (stream, run) => {
    const normalizer = normalizerOf(run);
    for (const token of stream.tokens) token.term = normalizer.normalize(token.term);
    return stream;
  };

  function fromSpans(text: string, spans: Spans, run: Run): TokenStream {
    const normalizer = normalizerOf(run);
    const suspect = normalizer.findSuspect(text, 0);
    // Every part of a text that passes the quick check passes it too.
    if (suspect === text.length) return spans.toStream(text);
    if (changesOften(normalizer, text, suspect)) return rewriteSpans(text, spans, (term) => normalizer.normalize(term));
    return filter(spans.toStream(text), run);
  }

  return Object.assign(filter, { fromSpans });
}

/** Judges by the start of the text. */
function changesOften(normalizer: Normalizer, text: string, firstSuspect: number): boolean {
  const end = Math.min(text.length, SAMPLE_LENGTH);
  let count = 0;
  for (let index = firstSuspect; index < end; index = normalizer.findSuspect(text, index + 1)) {
    if (++count * UNITS_PER_SUSPECT >= end) return true;
  }
  return false;
}
