import { type Words, wordList } from '../component/word-lists.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import type { Filter } from '../pipeline/stage.ts';
import { stemExcept } from './stemming/exclusions.ts';
import type { Stemmer } from './stemming/stemmer.ts';

/** All but the name and summary of a filter that takes `stem_exclusion`, such as `german_stem`. */
export function stemFilter(stem: Stemmer) {
  return {
    options: { stem_exclusion: wordList() },
    attributes: [KEYWORD],
    create: (options: { readonly stem_exclusion: Words | undefined }): Filter =>
      stemExcept(stem, options.stem_exclusion),
  };
}
