import { defineFilter } from '../component/define.ts';
import { checkGramSizes } from '../component/gram-sizes.ts';
import { choice } from '../component/options.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { cutGrams, GRAM_OPTIONS } from './grams.ts';
import { reverseCodePoints } from './reverse.ts';

export const edgeNgram = defineFilter({
  name: 'edge_ngram',
  summary: 'Replaces each term by its beginnings, or its endings, of the given sizes.',
  options: { ...GRAM_OPTIONS, side: choice(['front', 'back'], 'front') },
  preset: { max_gram: 1 },
  synonymRules: 'refuse',
  compile(options) {
    checkGramSizes(options);
    return options;
  },
  create(options) {
    const cut = cutGrams(options, 'start');
    if (options.side === 'front') return cut;
    const turn = mapTerms(reverseCodePoints);
    return (stream, run) => turn(cut(turn(stream, run), run), run);
  },
});
