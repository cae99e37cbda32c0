import { defineLanguage } from '../language.ts';

export const brazilianAnalyzer = defineLanguage('brazilian', { stemmer: 'brazilian' });
