import { itemsOf } from '../stemming/letters.ts';
import { substitute } from '../stemming/substitutions.ts';

const CYRILLIC = itemsOf('а б в г д ђ е ж з и ј к л љ м н њ о п р с т ћ у ф х ц ч џ ш');
const LATIN = itemsOf('a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š');

/** Rewrites lower-case Serbian Cyrillic in the language's Latin alphabet. */
export const toLatin = substitute(CYRILLIC.map((letter, index) => [letter, LATIN[index]]));
