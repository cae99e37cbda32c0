import { defineLanguage } from '../language.ts';

const ARTICLES = ['d', 'l', 'm', 'n', 's', 't'];

export const catalanAnalyzer = defineLanguage('catalan', {
  before: [{ type: 'elision', articles: ARTICLES, articles_case: true }, 'lowercase'],
  stemmer: 'catalan',
});
