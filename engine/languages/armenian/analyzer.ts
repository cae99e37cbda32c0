import { defineLanguage } from '../language.ts';

export const armenianAnalyzer = defineLanguage('armenian', { stemmer: 'armenian' });
