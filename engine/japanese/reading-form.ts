import { defineFilter } from '../component/define.ts';
import { boolean } from '../component/options.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { toKatakana } from '../text/kana.ts';
import { READING } from './attributes.ts';
import { japaneseMorphology } from './morphology.ts';
import { hepburn } from './romaji.ts';

export const kuromojiReadingform = defineFilter({
  name: 'kuromoji_readingform',
  summary: 'Replaces a Japanese word by its reading, in katakana or in Latin letters.',
  options: { use_romaji: boolean(false) },
  create: ({ use_romaji }) =>
    eachToken((token, { budget }) => {
      const reading = japaneseMorphology(token)?.reading ?? toKatakana(token.term);
      const term = use_romaji ? hepburn(reading) : reading;
      budget.makeText(Math.max(0, term.length - token.term.length, reading.length - token.term.length));
      token.term = term;
    }),
  attributes: [READING],
});
