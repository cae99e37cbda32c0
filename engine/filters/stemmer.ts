import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import type { Stemmer } from '../languages/stemming/stemmer.ts';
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
  async compile({ name, language = name }) {
    const found =
      findStemmerLanguage(language) ?? findSnowballLanguage(language) ?? findSnowballLanguage(lowerCase(language));
    if (found !== undefined) {
      await (STEMMERS.has(found) ? STEMMERS : SNOWBALL_STEMMERS).load(found);
      return { language: found };
    }
    const known = new Set([...STEMMERS.keys(), ...SNOWBALL_STEMMERS.keys().map(lowerCase)]);
    throw unknownLanguage(language, [...known].sort());
  },
  attributes: ({ language }) => (sparesKeywords(language) ? [KEYWORD] : []),
  create({ language }) {
    const stem = (STEMMERS.get(language) ?? SNOWBALL_STEMMERS.get(language)) as Stemmer;
    return sparesKeywords(language) ? stemTerms(stem) : mapTerms(stem);
  },
});
