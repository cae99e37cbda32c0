import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { replaceKana } from '../text/kana.ts';

const SMALL = 'ァィゥェォヵㇰヶㇱㇲッㇳㇴㇵㇶㇷㇸㇹㇺャュョㇻㇼㇽㇾㇿヮ';
const LARGE = 'アイウエオカクケシスツトヌハヒフヘホムヤユヨラリルレロワ';
/** Ainu's small プ has no code point of its own. */
const SMALL_PU = 'ㇷ\u309a';

export const katakanaUppercase = defineFilter({
  name: 'katakana_uppercase',
  summary: 'Writes small katakana at full size: キャット gives キヤツト.',
  options: {},
  create: () => mapTerms((term) => replaceKana(term.replaceAll(SMALL_PU, 'プ'), SMALL, LARGE)),
});
