import { defineFilter } from '../component/define.ts';
import { boolean, integer } from '../component/options.ts';

export const limit = defineFilter({
  name: 'limit',
  summary: 'Keeps only the first tokens of each value.',
  options: { max_token_count: integer(1, { min: 1 }), consume_all_tokens: boolean(false) },
  create:
    ({ max_token_count, consume_all_tokens }) =>
    (stream) => {
      if (stream.tokens.length < max_token_count) return stream;
      if (consume_all_tokens) {
        if (stream.tokens.length > max_token_count) stream.droppedLast ??= stream.tokens[stream.tokens.length - 1];
      } else {
        // The reference stops reading here, even at the very last token, so the value ends where the stages had got to.
        const last = stream.tokens[max_token_count - 1];
        stream.finalOffset = last.stopOffset;
        stream.trailingGap = last.stopGap;
        stream.droppedLast = null;
        stream.isCutShort = true;
      }
      stream.tokens.length = max_token_count;
      return stream;
    },
});
