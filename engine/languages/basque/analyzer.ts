import { defineLanguage } from '../language.ts';

export const basqueAnalyzer = defineLanguage('basque', { stemmer: 'basque' });
