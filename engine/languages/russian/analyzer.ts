import { defineLanguage } from '../language.ts';

export const russianAnalyzer = defineLanguage('russian', { stemmer: 'russian' });
