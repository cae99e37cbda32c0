import { defineTokenizer } from '../component/define.ts';
import { AddressMatcher } from './words/address-matcher.ts';
import { ReadAhead } from './words/read-ahead.ts';
import { MAX_TOKEN_LENGTH, scanTokens } from './words/scan-tokens.ts';

export const uaxUrlEmailTokenizer = defineTokenizer({
  name: 'uax_url_email',
  summary: 'Splits text as the standard tokenizer does, but keeps URLs and e-mail addresses whole.',
  options: { max_token_length: MAX_TOKEN_LENGTH },
  create:
    ({ max_token_length }) =>
    (text, { budget }) =>
      scanTokens(text, new AddressMatcher(text, budget), new ReadAhead(text, max_token_length, false), budget),
});
