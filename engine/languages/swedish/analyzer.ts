import { defineLanguage } from '../language.ts';

export const swedishAnalyzer = defineLanguage('swedish', { stemmer: 'swedish' });
