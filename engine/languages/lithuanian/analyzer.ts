import { defineLanguage } from '../language.ts';

export const lithuanianAnalyzer = defineLanguage('lithuanian', { stemmer: 'lithuanian' });
