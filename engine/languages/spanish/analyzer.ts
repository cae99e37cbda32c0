import { defineLanguage } from '../language.ts';

export const spanishAnalyzer = defineLanguage('spanish', { stemmer: 'light_spanish' });
