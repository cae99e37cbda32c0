import type { Part } from './define.ts';
import { boolean, file, type OptionValues } from './options.ts';
import { type Words, wordList } from './word-lists.ts';

/** The options by which a built-in analyzer takes its stop words. */
export const STOP_OPTIONS = { stopwords: wordList(), stopwords_path: file(), stopwords_case: boolean(false) };

/** The stop filter that those options ask for, or no stage at all when there are no stop words. */
export function stopStages(options: OptionValues<typeof STOP_OPTIONS>, defaults: Words = []): Part[] {
  const { stopwords, stopwords_path, stopwords_case: ignore_case } = options;
  if (stopwords !== undefined) return stopwords.length === 0 ? [] : [{ type: 'stop', stopwords, ignore_case }];
  if (stopwords_path !== undefined) return [{ type: 'stop', stopwords_path, ignore_case }];
  // A quirk: `stopwords_case` does not reach the default list.
  return defaults.length === 0 ? [] : [{ type: 'stop', default_stopwords: defaults }];
}
