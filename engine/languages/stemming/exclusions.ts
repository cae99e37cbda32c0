import { eachToken } from '../../pipeline/filter-shapes.ts';
import type { Filter } from '../../pipeline/stage.ts';
import { wordMatcher } from '../../text/word-set.ts';
import type { Stemmer } from './stemmer.ts';

/** Stems all but the keywords and the words of `stem_exclusion`, which become keywords for later stemmers too. */
export function stemExcept(stem: Stemmer, exclusions: readonly string[] = []): Filter {
  const isExcluded = wordMatcher(exclusions);
  return eachToken((token, run) => {
    token.keyword ||= isExcluded(token.term);
    if (!token.keyword) token.term = stem(token.term, run);
  });
}
