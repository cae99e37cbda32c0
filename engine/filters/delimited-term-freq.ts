import { character } from '../component/character-option.ts';
import { defineFilter } from '../component/define.ts';
import { AnalysisError, invalid, quote } from '../errors.ts';
import { TERM_FREQUENCY } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { parseInt32 } from '../text/numerals.ts';

export const delimitedTermFreq = defineFilter({
  name: 'delimited_term_freq',
  summary: 'Cuts each term at a delimiter, and takes the number that follows as its frequency.',
  options: { delimiter: character('|') },
  attributes: [TERM_FREQUENCY],
  create: ({ delimiter }) =>
    eachToken((token) => {
      const { term } = token;
      const index = term.indexOf(delimiter);
      if (index < 0) return;
      const frequency = parseInt32(term.slice(index + 1));
      if (frequency === undefined || frequency < 1) {
        const reason = `filter [delimited_term_freq]: the frequency of ${quote(term)} must be a 32-bit whole number above 0`;
        throw frequency === undefined ? new AnalysisError('number_format_exception', reason) : invalid(reason);
      }
      token.term = term.slice(0, index);
      token.termFrequency = frequency;
    }),
});
