import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { mapTerms, stemTerms } from '../pipeline/filter-shapes.ts';
import { lowerCase } from '../text/strings.ts';
import { findSnowballLanguage, findStemmerLanguage, unknownLanguage } from './stemmer-names.ts';
import { SNOWBALL_STEMMERS, STEMMERS } from './stemmer-tables.ts';

/** A quirk: keywords lose their possessive like any other word. */
const sparesKeywords = (language: string): boolean => language !== 'possessive_english';

export const stemmer = defineFilter({
  name: 'stemmer',
  summary: 'Stems lower-case words by an algorithm chosen for their language.',
  options: { language: text(undefined), name: text('porter') },
  compile({ name, language = name }) {
    const found =
      findStemmerLanguage(language) ?? findSnowballLanguage(language) ?? findSnowballLanguage(lowerCase(language));
    if (found !== undefined) return { language: found };
    const known = new Set([...Object.keys(STEMMERS), ...Object.keys(SNOWBALL_STEMMERS).map(lowerCase)]);
    throw unknownLanguage(language, [...known].sort());
  },
  attributes: ({ language }) => (sparesKeywords(language) ? [KEYWORD] : []),
  create({ language }) {
    const stem = STEMMERS[language] ?? SNOWBALL_STEMMERS[language];
    return sparesKeywords(language) ? stemTerms(stem) : mapTerms(stem);
  },
});
