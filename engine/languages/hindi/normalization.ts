import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';

const normalize = defineStemmer(
  substitute([
    // A dead n and the candrabindu become the anusvara.
    ['न् \u0901', '\u0902'],
    // The nukta, the virama and the zero-width joiners go.
    ['\u093c \u094d \u200c \u200d', ''],
    // So does the nukta within a letter.
    ['\u0929', 'न'],
    ['\u0931', 'र'],
    ['\u0934', 'ळ'],
    ['\u0958', 'क'],
    ['\u0959', 'ख'],
    ['\u095a', 'ग'],
    ['\u095b', 'ज'],
    ['\u095c', 'ड'],
    ['\u095d', 'ढ'],
    ['\u095e', 'फ'],
    ['\u095f', 'य'],
    // Long, short and candra vowels become the plain ones, as letters and as signs.
    ['आ ॲ', 'अ'],
    ['ई', 'इ'],
    ['ऊ', 'उ'],
    ['ॠ', 'ऋ'],
    ['ॡ', 'ऌ'],
    ['ऍ ऎ ऐ', 'ए'],
    ['ऑ ऒ औ', 'ओ'],
    ['ी', 'ि'],
    ['ू', 'ु'],
    ['ॄ', 'ृ'],
    ['ॣ', 'ॢ'],
    ['ॅ ॆ ै', 'े'],
    ['ॉ ॊ ौ', 'ो'],
  ]),
);

export const hindiNormalization = defineFilter({
  name: 'hindi_normalization',
  summary: 'Removes differences of spelling in Hindi: nasals, nuktas, viramas and vowel length.',
  options: {},
  normalizer: true,
  attributes: [KEYWORD],
  create: () => stemTerms(normalize),
});
