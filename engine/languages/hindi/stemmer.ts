// "A Lightweight Stemmer for Hindi" by Ramanathan and Rao, as Lucene has it.
import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const ENDINGS = `
  ा ि ी ु ू े ो कर ता ती
  ते ना नी ने ाँ ां ाई ाए ाओ िए
  ीं ें ों तीं ाइए ाईं ाएं ाओं ाकर ाता
  ाती ाते ाना ाने ाया ुआं ुएं ुओं ेगा ेगी
  ोगी ोगे एंगी एंगे ताएं ताओं नाएं नाओं ाएगा ाएगी
  ाओगी ाओगे ातीं ियाँ ियां ियों ूंगा ूंगी ेंगी ेंगे
  ाइयाँ ाइयां ाइयों ाऊंगा ाऊंगी ाएंगी ाएंगे
`;

export const stemHindi = defineStemmer(suffixes([[ENDINGS, '']], { when: stemOfAtLeast(2), orShorter: true }));
