import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { stemTerms } from '../pipeline/filter-shapes.ts';
import { findSnowballLanguage, unknownLanguage } from './stemmer-names.ts';
import { SNOWBALL_STEMMERS } from './stemmer-tables.ts';

export const snowball = defineFilter({
  name: 'snowball',
  summary: 'Stems lower-case words by one of the Snowball algorithms.',
  options: { language: text(undefined), name: text('English') },
  attributes: [KEYWORD],
  compile({ name, language = name }) {
    const found = findSnowballLanguage(language);
    if (found === undefined) throw unknownLanguage(language, Object.keys(SNOWBALL_STEMMERS));
    return { language: found };
  },
  create: ({ language }) => stemTerms(SNOWBALL_STEMMERS[language]),
});
