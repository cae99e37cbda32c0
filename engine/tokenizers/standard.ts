import { defineTokenizer } from '../component/define.ts';
import { ReadAhead } from './words/read-ahead.ts';
import { scanShortText } from './words/scan-short-text.ts';
import { MAX_TOKEN_LENGTH, scanTokens } from './words/scan-tokens.ts';
import { wordAutomaton, wordScanner } from './words/word-scanner.ts';

export const standardTokenizer = defineTokenizer({
  name: 'standard',
  summary: 'Splits text into words, numbers and emoji by the rules of Unicode (UAX #29).',
  options: { max_token_length: MAX_TOKEN_LENGTH },
  create:
    ({ max_token_length }) =>
    (text, { budget }) =>
      (text.length < max_token_length ? scanShortText(text, wordAutomaton(), budget) : undefined) ??
      scanTokens(text, wordScanner(text, budget), new ReadAhead(text, max_token_length, false), budget),
});
