import { defineFilter } from '../../component/define.ts';
import { wordList } from '../../component/word-lists.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemExcept } from '../stemming/exclusions.ts';
import { stemSnowballFrench } from './snowball.ts';

export const frenchStem = defineFilter({
  name: 'french_stem',
  summary: 'Stems lower-case French words by the Snowball algorithm.',
  options: { stem_exclusion: wordList() },
  attributes: [KEYWORD],
  create: ({ stem_exclusion }) => stemExcept(stemSnowballFrench, stem_exclusion),
});
