import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const cedillasToCommas = translate('ŞşŢţ', 'ȘșȚț');

export const romanianNormalization = defineFilter({
  name: 'romanian_normalization',
  summary: 'Writes the Romanian letters ş and ţ with a comma below, in place of a cedilla.',
  options: {},
  normalizer: true,
  create: () => mapTerms(defineStemmer(cedillasToCommas)),
});
