import { defineLanguage } from '../language.ts';

export const indonesianAnalyzer = defineLanguage('indonesian', { stemmer: 'indonesian' });
