import { defineLanguage } from '../language.ts';

export const latvianAnalyzer = defineLanguage('latvian', { stemmer: 'latvian' });
