import { defineFilter } from '../component/define.ts';
import { choice } from '../component/options.ts';
import { greekLowerCase } from '../languages/greek/lowercase.ts';
import { irishLowerCase } from '../languages/irish/lowercase.ts';
import { turkishLowerCase } from '../languages/turkish/lowercase.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import type { Filter } from '../pipeline/stage.ts';
import { lowerCase } from '../text/strings.ts';

const BY_LANGUAGE = { greek: greekLowerCase, irish: irishLowerCase, turkish: turkishLowerCase };

export const lowercase = defineFilter({
  name: 'lowercase',
  summary: 'Puts terms in lower case, by the rules of Greek, Irish or Turkish if asked.',
  options: { language: choice(['greek', 'irish', 'turkish'], undefined) },
  normalizer: true,
  create: ({ language }) => (language === undefined ? lowerCaseFilter() : mapTerms(BY_LANGUAGE[language])),
});

function lowerCaseFilter(): Filter {
  const filter = mapTerms(lowerCase);
  // ASCII text is put in lower case at one stroke, before it is cut up.
  const fromSpans: Filter['fromSpans'] = (text, spans, run) =>
    spans.isAscii ? spans.toStream(text.toLowerCase()) : filter(spans.toStream(text), run);
  return Object.assign(filter, { fromSpans });
}
