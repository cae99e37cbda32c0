// Savoy, "Light Stemming Approaches for the French, Portuguese, German and Hungarian Languages" (2006).
import { suffixes } from '../stemming/affix-rules.ts';
import { after, all, stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const removePluralOrAdverb = suffixes(
  [
    ['es', { when: all(stemOfAtLeast(3), after('r s l z')), to: '' }],
    ['ns', { when: stemOfAtLeast(2), to: 'm' }],
    ['eis éis', { when: stemOfAtLeast(2), to: 'el' }],
    ['ais', { when: stemOfAtLeast(2), to: 'al' }],
    ['óis', { when: stemOfAtLeast(2), to: 'ol' }],
    ['is', { when: stemOfAtLeast(3), to: 'il' }],
    ['ões ães', 'ão'],
    ['mente', { when: stemOfAtLeast(2), to: '' }],
    ['s', ''],
  ],
  { orShorter: true },
);

/** The paper's other feminine endings only trade an -a for an -o, and the next step removes either. */
const makeMasculine = suffixes(
  [
    ['ona', 'ão'],
    ['ora', 'or'],
    ['esa', 'ês'],
  ],
  { when: stemOfAtLeast(4) },
);
const removeFinalVowel = suffixes([['a e o', '']], { when: stemOfAtLeast(4) });
const removeAccents = translate('àáâäãòóôöõèéêëùúûüìíîïç', 'aaaaaoooooeeeeuuuuiiiic');

export const stemLightPortuguese = defineStemmer((word) => {
  if (word.length < 4) return;
  removePluralOrAdverb(word);
  makeMasculine(word);
  removeFinalVowel(word);
  removeAccents(word);
});
