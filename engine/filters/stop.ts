import type { CompileContext } from '../component/context.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, file, list, type OptionValues } from '../component/options.ts';
import type { Words } from '../component/word-lists.ts';
import { ALL_LIST_NAMES, expandNamedLists, readWords, wordList } from '../component/word-lists.ts';
import { type Attribute, KEYWORD } from '../pipeline/attributes.ts';
import { keepTerms } from '../pipeline/filter-shapes.ts';
import type { Filter } from '../pipeline/stage.ts';
import type { Token } from '../pipeline/token.ts';
import { wordMatcher } from '../text/word-set.ts';

export const STOP_FILTER_OPTIONS = {
  stopwords: wordList(),
  stopwords_path: file(),
  ignore_case: boolean(false),
  remove_trailing: boolean(true),
};

export const stop = defineFilter({
  name: 'stop',
  summary: 'Drops stop words, the English ones by default.',
  // `default_stopwords` is ours. It lets an analyzer's chain name a list that `stopwords` does not know, such as `_cjk_`.
  options: { ...STOP_FILTER_OPTIONS, default_stopwords: list(['_english_']) },
  compile: (options, context) =>
    compileStopWords(options, context, (given) =>
      given ? expandNamedLists(context, given) : expandNamedLists(context, options.default_stopwords, ALL_LIST_NAMES),
    ),
  create: dropStopWords,
  attributes: stopAttributes,
});

/**
 * All but the name and summary of a language's own stop filter. It knows one list by name, which is also its default.
 * `bundled` gives the words of a list that is not in the pack.
 */
export function stopFilterWith(listName: string, bundled?: () => Words) {
  return {
    options: STOP_FILTER_OPTIONS,
    compile: (options: OptionValues<typeof STOP_FILTER_OPTIONS>, context: CompileContext): Promise<StopWords> =>
      compileStopWords(options, context, async (words = [listName]) => {
        if (!bundled) return expandNamedLists(context, words, [listName]);
        return words.includes(listName) ? [...words.filter((word) => word !== listName), ...bundled()] : words;
      }),
    create: dropStopWords,
    attributes: stopAttributes,
  };
}

async function compileStopWords(
  { stopwords, stopwords_path, ignore_case, remove_trailing }: OptionValues<typeof STOP_FILTER_OPTIONS>,
  context: CompileContext,
  resolve: (given: Words | undefined) => Promise<Words>,
): Promise<StopWords> {
  const given = await readWords(context, stopwords, stopwords_path);
  return {
    words: await resolve(given),
    // A quirk: the default list is always matched by case.
    ignoreCase: ignore_case && given !== undefined,
    removeTrailing: remove_trailing,
  };
}

export interface StopWords {
  readonly words: Words;
  readonly ignoreCase: boolean;
  readonly removeTrailing: boolean;
}

export function dropStopWords({ words, ignoreCase, removeTrailing }: StopWords): Filter {
  const isStopWord = wordMatcher(words, ignoreCase);
  return removeTrailing ? keepTerms((term) => !isStopWord(term)) : dropFinishedStopWords(isStopWord);
}

export function stopAttributes({ removeTrailing }: StopWords): readonly Attribute[] {
  return removeTrailing ? [] : [KEYWORD];
}

/**
 * For text that is still being typed: a stop word at its very end may be the start of a longer word, so it stays,
 * as a keyword. A quirk: unlike `keepTokens`, this adds nothing to the gap after the stream.
 */
function dropFinishedStopWords(isStopWord: (term: string) => boolean): Filter {
  return (stream) => {
    const kept: Token[] = [];
    const last = stream.tokens.at(-1);
    let gap = 0;
    for (const token of stream.tokens) {
      if (isStopWord(token.term)) {
        if (token !== last || token.end < stream.finalOffset) {
          gap += token.positionIncrement;
          continue;
        }
        token.keyword = true;
        // Only reading to the end shows that it is the last.
        token.stopOffset = stream.finalOffset;
        token.stopGap = stream.trailingGap;
      }
      token.positionIncrement += gap;
      gap = 0;
      kept.push(token);
    }
    stream.tokens = kept;
    return stream;
  };
}
