import { defineLanguage } from '../language.ts';

/** The tokenizer splits these from their words, as in "n-athair". */
const HYPHENATED_PREFIXES = ['h', 'n', 't'];
const ARTICLES = ['b', 'd', 'm'];

export const irishAnalyzer = defineLanguage('irish', {
  before: [
    { type: 'stop', stopwords: HYPHENATED_PREFIXES, ignore_case: true },
    { type: 'elision', articles: ARTICLES, articles_case: true },
    { type: 'lowercase', language: 'irish' },
  ],
  stemmer: 'irish',
});
