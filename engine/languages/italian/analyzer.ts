import { defineLanguage } from '../language.ts';
import { itemsOf } from '../stemming/letters.ts';

const ARTICLES = itemsOf('c d l m s t v un gl agl dagl degl negl sugl all coll dall dell nell pell sull');

export const italianAnalyzer = defineLanguage('italian', {
  before: [{ type: 'elision', articles: ARTICLES, articles_case: true }, 'lowercase'],
  stemmer: 'light_italian',
});
