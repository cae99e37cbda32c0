import { defineLanguage } from '../language.ts';

export const czechAnalyzer = defineLanguage('czech', { stemmer: 'czech' });
