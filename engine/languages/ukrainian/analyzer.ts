import { defineAnalyzer } from '../../component/define.ts';
import { defineLanguage } from '../language.ts';

/** The dictionary has one apostrophe, no stress marks or soft hyphens, and no ґ. */
const SPELLINGS = [
  ...['’', '‘', 'ʼ', '`', '´'].map((apostrophe) => `${apostrophe} => '`),
  '\\u0301 =>',
  '\\u00ad =>',
  'ґ => г',
  'Ґ => Г',
];

export const ukrainianAnalyzer = defineAnalyzer({
  ...defineLanguage('ukrainian', {
    summary: 'Drops the stop words of Ukrainian text, and gives the dictionary forms of the rest.',
    charFilters: [{ type: 'mapping', mappings: SPELLINGS }],
    stemmer: { type: 'ukrainian_lemma' },
  }),
  explainName: 'org.apache.lucene.analysis.uk.UkrainianMorfologikAnalyzer',
});
