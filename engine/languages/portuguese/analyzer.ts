import { defineLanguage } from '../language.ts';

export const portugueseAnalyzer = defineLanguage('portuguese', { stemmer: 'light_portuguese' });
