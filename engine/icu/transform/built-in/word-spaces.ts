// Any-BreakInternal, with which Thai-Latin puts spaces between words.
import { together } from '../../../packs/reader.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { inCategories, LETTERS, MARKS } from '../../../text/unicode.ts';
import { RULES, RuleChunk } from '../../breaks/model.ts';
import { PACK } from '../../breaks/pack.generated.ts';
import { Segmenter } from '../../breaks/segmenter.ts';
import { Dictionaries, wantDictionaries } from '../../dictionaries/index.ts';
import { passageOf } from '../../passage.ts';
import { perRequest } from '../per-request.ts';
import { type BuiltIn, replaceInWindow } from './rewrite.ts';

const wordRules = perRequest(({ packs }) => packs.chunk(PACK, RuleChunk.chineseAndJapanese, RULES));

function* wordStarts(text: string, run: Run): Generator<number> {
  const segmenter = new Segmenter(wordRules(run), run.budget);
  const dictionaries = new Dictionaries(run);
  const passage = passageOf(text);
  for (let start = 0, end: number; start < text.length; start = end) {
    end = segmenter.next(passage, start, text.length);
    yield start;
    const { dictionaryStart } = segmenter;
    if (end - dictionaryStart > 1) yield* dictionaries.divide(passage, dictionaryStart, end);
  }
}

export const wordSpaces: BuiltIn = {
  transform(text, window, run) {
    const isInWord = (index: number): boolean => index >= 0 && inCategories(text.codePointAt(index), LETTERS | MARKS);
    // Spaces go in from the left, so a word keeps its distance from the window's end.
    const source = text.slice(window.start, window.limit);
    for (const start of wordStarts(source, run)) {
      window.start = window.limit - (source.length - start);
      if (isInWord(window.start - 1) && isInWord(window.start)) replaceInWindow(text, window, window.start, ' ');
    }
    window.start = window.limit;
  },
  load: (run, text) => together([() => wordRules(run), () => wantDictionaries(text, run)], (ask) => ask()),
};
