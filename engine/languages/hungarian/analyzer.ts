import { defineLanguage } from '../language.ts';

export const hungarianAnalyzer = defineLanguage('hungarian', { stemmer: 'hungarian' });
