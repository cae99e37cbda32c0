// Dolamic and Savoy, "Indexing and Searching Strategies for the Russian Language" (2009).
import { suffixes } from '../stemming/affix-rules.ts';
import { after, stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const CASE_ENDINGS = `
  иями оями ами его ему ери ими иям иях ого оев ому оьв оям оях ыми ями
  ам ах ая ев ей ем ём ею ея ий им их ию ия ми ов ое ой ом ою ую ые ый ым ых ьв юю ям ях яя
  а е и й о у ы ь я`;

const LEAVING_THREE = { when: stemOfAtLeast(3), orShorter: true };

const removeCase = suffixes([[CASE_ENDINGS, '']], LEAVING_THREE);
const tidyUp = suffixes(
  [
    ['ь и', ''],
    ['н', { when: after('н'), to: '' }],
  ],
  LEAVING_THREE,
);

export const stemLightRussian = defineStemmer((word) => {
  removeCase(word);
  tidyUp(word);
});
