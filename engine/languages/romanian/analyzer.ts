import { defineLanguage, STOP } from '../language.ts';

export const romanianAnalyzer = defineLanguage('romanian', {
  before: ['lowercase', STOP, 'romanian_normalization'],
  stemmer: 'romanian',
});
