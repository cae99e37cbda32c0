// https://snowballstem.org/algorithms/hindi/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { afterLetterIn, all, stemOfAtLeast } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

/** With the nukta, and the letters that include one. */
const CONSONANTS = letters(
  'कखगघङचछजझञटठडढणतथदधनऩपफबभमयरऱलळऴवशषसह\u093c\u0958\u0959\u095a\u095b\u095c\u095d\u095e\u095f',
);

const ENDINGS = `
  अ आ इ ई उ ऊ ए ओ ा ि ी ु
  ू े ो ् आँ आं आई आए आओ इए ईं एं
  ओं ाँ ां ाई ाए ाओ िए ीं ें ों अकर अता
  अती अते अना अनी अने आइए आईं आएं आओं आकर आता आती
  आते आना आने आया उआं उएं उओं एगा एगी ओगी ओगे ाइए
  ाईं ाएं ाओं ाकर ाता ाती ाते ाना ाने ाया ुआं ुएं
  ुओं ेगा ेगी ोगी ोगे अतीं आएगा आएगी आओगी आओगे आतीं इयाँ
  इयां इयों ऊंगा ऊंगी एंगी एंगे ाएगा ाएगी ाओगी ाओगे ातीं ियाँ
  ियां ियों ूंगा ूंगी ेंगी ेंगे अताएं अताओं अनाएं अनाओं आइयाँ आइयां
  आइयों आऊंगा आऊंगी आएंगी आएंगे ाइयाँ ाइयां ाइयों ाऊंगा ाऊंगी ाएंगी ाएंगे
`;

/** These start with the vowel a, which is unwritten after a consonant. */
const ENDINGS_AFTER_CONSONANT = 'कर ता ती ते ना नी ने तीं ताएं ताओं नाएं नाओं';

/** The first letter of a word is neither part of an ending nor the consonant before one. */
export const stemSnowballHindi = defineStemmer(
  suffixes(
    [
      [ENDINGS, { when: stemOfAtLeast(1), to: '' }],
      [ENDINGS_AFTER_CONSONANT, { when: all(stemOfAtLeast(2), afterLetterIn(CONSONANTS)), to: '' }],
    ],
    { orShorter: true },
  ),
);
