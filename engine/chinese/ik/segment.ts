import type { Tokenizer } from '../../pipeline/stage.ts';
import { arbitrate } from './arbitration.ts';
import { CandidateSearch } from './candidates.ts';
import { regularize } from './characters.ts';
import { openDictionary } from './dictionary.ts';
import type { IkPlan } from './options.ts';
import { joinQuantities } from './quantities.ts';
import { TokenWriter } from './token-writer.ts';

/** Both modes find the same candidates. `max_word` keeps them all, and `smart` keeps one reading. */
export function segmenter({ lowercase, extraWords, stopWords }: IkPlan, mode: 'smart' | 'max_word'): Tokenizer {
  return (input, { budget, packs }) => {
    const text = regularize(input, lowercase);
    const dictionary = openDictionary(packs, extraWords, text);
    const writer = new TokenWriter(text, stopWords, budget);
    for (let from = 0; from < text.length; ) {
      const { candidates, end } = new CandidateSearch(text, from, dictionary, budget).run();
      writer.writeWindow(mode === 'smart' ? joinQuantities(arbitrate(candidates, budget)) : candidates, from, end);
      from = end;
    }
    return writer.finish();
  };
}
