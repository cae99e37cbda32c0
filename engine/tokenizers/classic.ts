import { defineTokenizer } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { lazy } from '../lazy.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { Automaton } from './words/automaton.ts';
import { CLASSIC } from './words/classic.generated.ts';
import { ReadAhead } from './words/read-ahead.ts';
import { DEFAULT_TOKEN_LENGTH, scanTokens } from './words/scan-tokens.ts';
import { Scanner } from './words/scanner.ts';

const FIRST_BUFFER_SIZE = 4096;

/** The grammar is in dicts/grammars/classic.ts. */
const automaton = lazy(() => new Automaton(CLASSIC));

export const classicTokenizer = defineTokenizer({
  name: 'classic',
  summary: 'Splits English text into words, and keeps acronyms, company names, hosts and serial numbers whole.',
  options: { max_token_length: integer(DEFAULT_TOKEN_LENGTH, { min: 1 }) },
  create({ max_token_length }) {
    const dropLongTokens = keepTokens(({ start, end }) => end - start <= max_token_length);
    return (text, run) => {
      const scanner = new Scanner(automaton(), text, run.budget);
      const stream = scanTokens(text, scanner, new ReadAhead(text, FIRST_BUFFER_SIZE, true), run.budget);
      for (const token of stream.tokens) {
        // A quirk: the dot after a host leaves the term, but stays within the offsets.
        if (token.type !== 'host and dot') continue;
        token.type = '<HOST>';
        token.term = token.term.slice(0, -1);
      }
      return dropLongTokens(stream, run);
    };
  },
});
