import { defineFilter } from '../component/define.ts';
import { choice } from '../component/options.ts';
import { greekLowerCase } from '../languages/greek/lowercase.ts';
import { irishLowerCase } from '../languages/irish/lowercase.ts';
import { turkishLowerCase } from '../languages/turkish/lowercase.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { lowerCase } from '../text/strings.ts';

const BY_LANGUAGE = { greek: greekLowerCase, irish: irishLowerCase, turkish: turkishLowerCase };

export const lowercase = defineFilter({
  name: 'lowercase',
  summary: 'Puts terms in lower case, by the rules of Greek, Irish or Turkish if asked.',
  options: { language: choice(['greek', 'irish', 'turkish'], undefined) },
  normalizer: true,
  create: ({ language }) => mapTerms(language === undefined ? lowerCase : BY_LANGUAGE[language]),
});
