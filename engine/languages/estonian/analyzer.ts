import { defineLanguage } from '../language.ts';

export const estonianAnalyzer = defineLanguage('estonian', { stemmer: 'estonian' });
