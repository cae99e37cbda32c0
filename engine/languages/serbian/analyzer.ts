import { defineLanguage } from '../language.ts';

export const serbianAnalyzer = defineLanguage('serbian', { stemmer: 'serbian', after: ['serbian_normalization'] });
