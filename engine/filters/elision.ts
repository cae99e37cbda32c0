import { defineFilter } from '../component/define.ts';
import { boolean, file } from '../component/options.ts';
import { readWords, wordList } from '../component/word-lists.ts';
import { invalid } from '../errors.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { wordMatcher } from '../text/word-set.ts';
import { indexOfApostrophe } from './apostrophe.ts';

const FRENCH = {
  articles: ['c', 'd', 'j', 'l', 'm', 'n', 's', 't', 'qu', 'jusqu', 'lorsqu', 'puisqu', 'quoiqu'],
  articles_case: true,
};

export const elision = defineFilter({
  name: 'elision',
  summary: "Drops an elided article from the start of a term: l'arbre gives arbre.",
  options: { articles: wordList(), articles_path: file(), articles_case: boolean(false) },
  preset: FRENCH,
  example: FRENCH,
  normalizer: true,
  async compile({ articles: inline, articles_path, articles_case }, context) {
    const articles = await readWords(context, inline, articles_path);
    if (!articles) throw invalid('[articles] or [articles_path] is required');
    return { articles, ignoreCase: articles_case };
  },
  create({ articles, ignoreCase }) {
    const isArticle = wordMatcher(articles, ignoreCase);
    return mapTerms((term) => {
      const index = indexOfApostrophe(term);
      return index >= 0 && isArticle(term.slice(0, index)) ? term.slice(index + 1) : term;
    });
  },
});
