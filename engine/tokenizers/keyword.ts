import { defineTokenizer } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { createStream, createToken } from '../pipeline/token.ts';

export const keywordTokenizer = defineTokenizer({
  name: 'keyword',
  summary: 'Gives the whole text as one token.',
  // The size of the reference's first buffer, which has no effect on the token.
  options: { buffer_size: integer(256, { min: 1, max: 1024 * 1024 }) },
  create: () => (text) => createStream([createToken(text, 0, text.length)], text.length),
});
