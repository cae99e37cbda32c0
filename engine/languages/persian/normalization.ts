import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';

const normalize = defineStemmer(
  substitute([
    ['\u06cc \u06d2', '\u064a'], // Farsi yeh and yeh barree: yeh
    ['\u06a9', '\u0643'], // Keheh: kaf
    ['\u06c0 \u06c1', '\u0647'], // Heh with yeh above and heh goal: heh
    ['\u0654', ''], // Hamza above
  ]),
);

export const persianNormalization = defineFilter({
  name: 'persian_normalization',
  summary: 'Unifies the Persian and Arabic spellings of yeh, kaf and heh.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalize),
});
