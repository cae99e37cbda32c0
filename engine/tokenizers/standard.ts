import { defineTokenizer } from '../component/define.ts';
import { Spans } from '../pipeline/spans.ts';
import type { Run, Tokenizer } from '../pipeline/stage.ts';
import type { TokenStream } from '../pipeline/token.ts';
import { ReadAhead } from './words/read-ahead.ts';
import { MAX_TOKEN_LENGTH, scanTokens } from './words/scan-tokens.ts';
import { wordScanner, wordSpanFinder } from './words/word-scanner.ts';

export const standardTokenizer = defineTokenizer({
  name: 'standard',
  summary: 'Splits text into words, numbers and emoji by the rules of Unicode (UAX #29).',
  options: { max_token_length: MAX_TOKEN_LENGTH },
  create({ max_token_length }): Tokenizer {
    const scan = (text: string, { budget }: Run): Spans | TokenStream => {
      const spans = wordSpanFinder()(text, max_token_length);
      if (!spans)
        return scanTokens(text, wordScanner(text, budget), new ReadAhead(text, max_token_length, false), budget);
      budget.holdTokens(spans.count);
      return spans;
    };
    const tokenizer: Tokenizer = (text, run) => {
      const found = scan(text, run);
      return found instanceof Spans ? found.toStream(text) : found;
    };
    return Object.assign(tokenizer, { scan });
  },
});
