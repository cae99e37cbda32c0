import { defineTokenizer } from '../../component/define.ts';
import type { Run } from '../../pipeline/stage.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { sentenceEnds } from '../../text/jdk-breaks/sentences.ts';
import { WINDOW_SIZE, windowsOf } from '../../text/jdk-breaks/windows.ts';
import { codePointAt } from '../../text/strings.ts';
import { isDigit, isLetter } from '../../text/unicode.ts';
import { MODEL, MODEL_CHUNK } from './model.ts';
import { PACK } from './pack.generated.ts';
import { segmentEnds } from './segments.ts';

export const thaiTokenizer = defineTokenizer({
  name: 'thai',
  summary: 'Splits Thai into the words of a dictionary, and other text at spaces and punctuation.',
  options: {},
  create: () => tokenize,
});

function tokenize(text: string, { packs, budget }: Run): TokenStream {
  const model = packs.chunk(PACK, MODEL_CHUNK, MODEL);
  const tokens: Token[] = [];
  const stream = createStream(tokens, text.length);
  for (const window of windowsOf(text)) {
    let offset = window.start;
    for (const sentenceEnd of sentenceEnds(text.slice(window.start, window.end), budget)) {
      const sentence = text.slice(offset, window.start + sentenceEnd);
      let start = 0;
      for (const end of segmentEnds(model, sentence, budget)) {
        if (startsWord(sentence, start)) {
          const token = createToken(sentence.slice(start, end), offset + start, offset + end);
          token.stopOffset = window.readTo;
          tokens.push(token);
        }
        start = end;
      }
      budget.holdTokens(tokens.length);
      offset += sentence.length;
    }
    const last = tokens.at(-1);
    if (last?.end === window.start + WINDOW_SIZE) stream.cutTokens = (stream.cutTokens ?? new Set<Token>()).add(last);
  }
  return stream;
}

function startsWord(sentence: string, index: number): boolean {
  if (index === sentence.length) return false;
  const codePoint = codePointAt(sentence, index);
  return isLetter(codePoint) || isDigit(codePoint);
}
