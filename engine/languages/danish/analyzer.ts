import { defineLanguage } from '../language.ts';

export const danishAnalyzer = defineLanguage('danish', { stemmer: 'danish' });
