import { defineLanguage } from '../language.ts';

export const galicianAnalyzer = defineLanguage('galician', { stemmer: 'galician' });
