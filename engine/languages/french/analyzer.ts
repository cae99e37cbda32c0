import { defineLanguage } from '../language.ts';

export const frenchAnalyzer = defineLanguage('french', { before: ['elision', 'lowercase'], stemmer: 'light_french' });
