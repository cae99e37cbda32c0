import { defineFilter } from '../../component/define.ts';
import { readWords } from '../../component/word-lists.ts';
import { dropStopWords, STOP_FILTER_OPTIONS, type StopWords, stopAttributes } from '../../filters/stop.ts';
import { STOP_WORDS } from './stop-words.generated.ts';

/** The only name that this filter knows: `_english_` and its like are words here. */
const DEFAULT_LIST = '_smartcn_';

export const smartcnStop = defineFilter({
  name: 'smartcn_stop',
  summary: 'Drops stop words, by default the punctuation marks of Chinese text.',
  options: STOP_FILTER_OPTIONS,
  async compile({ stopwords, stopwords_path, ignore_case, remove_trailing }, context): Promise<StopWords> {
    const given = (await readWords(context, stopwords, stopwords_path)) ?? [DEFAULT_LIST];
    const words = new Set(given);
    if (words.delete(DEFAULT_LIST)) for (const word of STOP_WORDS) words.add(word);
    return { words: [...words], ignoreCase: ignore_case, removeTrailing: remove_trailing };
  },
  create: dropStopWords,
  attributes: stopAttributes,
});
