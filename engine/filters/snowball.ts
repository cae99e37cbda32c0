import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import type { Stemmer } from '../languages/stemming/stemmer.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { stemTerms } from '../pipeline/filter-shapes.ts';
import { findSnowballLanguage, unknownLanguage } from './stemmer-names.ts';
import { SNOWBALL_STEMMERS } from './stemmer-tables.ts';

export const snowball = defineFilter({
  name: 'snowball',
  summary: 'Stems lower-case words by one of the Snowball algorithms.',
  options: { language: text(undefined), name: text('English') },
  attributes: [KEYWORD],
  async compile({ name, language = name }) {
    const found = findSnowballLanguage(language);
    if (found === undefined) throw unknownLanguage(language, SNOWBALL_STEMMERS.keys());
    await SNOWBALL_STEMMERS.load(found);
    return { language: found };
  },
  create: ({ language }) => stemTerms(SNOWBALL_STEMMERS.get(language) as Stemmer),
});
