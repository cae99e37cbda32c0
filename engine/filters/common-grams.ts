import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, file } from '../component/options.ts';
import { expandNamedLists, readWords, wordList } from '../component/word-lists.ts';
import { invalid } from '../errors.ts';
import { createToken, type Token, type TokenStream } from '../pipeline/token.ts';
import { wordMatcher } from '../text/word-set.ts';

const GRAM = 'gram';

export const commonGrams = defineFilter({
  name: 'common_grams',
  summary: 'Pairs each common word with its neighbours.',
  options: {
    common_words: wordList(),
    common_words_path: file(),
    ignore_case: boolean(false),
    query_mode: boolean(false),
  },
  preset: { common_words: [] },
  example: { common_words: ['the', 'of'] },
  synonymRules: 'refuse',
  async compile({ common_words, common_words_path, ignore_case, query_mode }, context) {
    const words = await readWords(context, common_words, common_words_path);
    if (!words) throw invalid('[common_words] or [common_words_path] is required');
    return { words: await expandNamedLists(context, words), ignoreCase: ignore_case, queryMode: query_mode };
  },
  create({ words, ignoreCase, queryMode }) {
    const isCommon = wordMatcher(words, ignoreCase);
    return (stream, { budget }) => {
      stream.tokens = withGrams(stream.tokens, isCommon, budget);
      if (queryMode) stream.tokens = preferGrams(stream);
      return stream;
    };
  },
});

/** Puts a gram between two tokens if either is common. A quirk: gaps and stacking make no difference. */
function withGrams(tokens: readonly Token[], isCommon: (term: string) => boolean, budget: Budget): Token[] {
  const output: Token[] = [];
  let previous: Token | undefined;
  let followsCommon = false;
  for (const token of tokens) {
    const common = isCommon(token.term);
    if (previous && (common || followsCommon)) {
      budget.makeText(previous.term.length + 1 + token.term.length);
      // Where the input's offsets run backwards the reference fails; we give the gram no width.
      const end = Math.max(previous.start, token.end);
      const gram = createToken(`${previous.term}_${token.term}`, previous.start, end, GRAM);
      gram.positionIncrement = 0;
      gram.positionLength = 2;
      gram.stopOffset = token.stopOffset;
      gram.stopGap = token.stopGap;
      budget.holdTokens(output.push(gram));
    }
    output.push(token);
    previous = token;
    followsCommon = common;
  }
  return output;
}

/** Gives each gram the place of the token before it, and drops a last word that a gram covers. */
function preferGrams({ tokens, finalOffset, trailingGap }: TokenStream): Token[] {
  const kept: Token[] = [];
  tokens.forEach((token, index) => {
    const next = tokens.at(index + 1);
    if ((next ?? kept.at(-1))?.type === GRAM) return;
    if (token.type === GRAM) token.positionIncrement = token.positionLength = 1;
    // The reference reads one token ahead.
    token.stopOffset = next ? next.stopOffset : finalOffset;
    token.stopGap = next ? next.stopGap : trailingGap;
    kept.push(token);
  });
  return kept;
}
