import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { replaceKana } from '../text/kana.ts';

const SMALL = 'ぁぃぅぇぉゕゖっゃゅょゎ';
const LARGE = 'あいうえおかけつやゆよわ';

export const hiraganaUppercase = defineFilter({
  name: 'hiragana_uppercase',
  summary: 'Writes small hiragana at full size: きって gives きつて.',
  options: {},
  create: () => mapTerms((term) => replaceKana(term, SMALL, LARGE)),
});
