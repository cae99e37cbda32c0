import { defineFilter } from '../component/define.ts';
import { boolean, file, list } from '../component/options.ts';
import { readRules } from '../component/rules.ts';
import { invalid } from '../errors.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { wordMatcher } from '../text/word-set.ts';

export const keep = defineFilter({
  name: 'keep',
  summary: 'Keeps only the words of a list.',
  options: { keep_words: list(undefined), keep_words_path: file(), keep_words_case: boolean(false) },
  example: { keep_words: ['quick', 'fox'] },
  async compile({ keep_words, keep_words_path, keep_words_case }, context) {
    if (keep_words && keep_words_path !== undefined) throw invalid('give [keep_words] or [keep_words_path], not both');
    // A quirk: these words are read as rules, so `#` starts a comment even inline, and there are no named lists.
    const rules = await readRules(context, keep_words, keep_words_path);
    if (!rules) throw invalid('[keep_words] or [keep_words_path] is required');
    return { words: rules.map(({ text }) => text), ignoreCase: keep_words_case };
  },
  create({ words, ignoreCase }) {
    const isListed = wordMatcher(words, ignoreCase);
    return keepTokens(({ term }) => isListed(term));
  },
});
