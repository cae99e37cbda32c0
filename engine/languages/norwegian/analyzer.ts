import { defineLanguage } from '../language.ts';

export const norwegianAnalyzer = defineLanguage('norwegian', { stemmer: 'norwegian' });
