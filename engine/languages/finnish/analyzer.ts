import { defineLanguage } from '../language.ts';

export const finnishAnalyzer = defineLanguage('finnish', { stemmer: 'finnish' });
