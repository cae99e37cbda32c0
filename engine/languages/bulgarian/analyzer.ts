import { defineLanguage } from '../language.ts';

export const bulgarianAnalyzer = defineLanguage('bulgarian', { stemmer: 'bulgarian' });
