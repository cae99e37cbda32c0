import { defineFilter } from '../component/define.ts';
import { type Option, text } from '../component/options.ts';
import type { Filter } from '../pipeline/stage.ts';
import { copyToken, createToken, type Token } from '../pipeline/token.ts';
import { isKana, replaceKana, toKatakana } from '../text/kana.ts';
import { lowerCase } from '../text/strings.ts';
import { READING } from './attributes.ts';
import { japaneseMorphology } from './morphology.ts';
import { keystrokes } from './romaji.ts';

/** A quirk: any other word means `index`. */
export const COMPLETION_MODE: Option<string> = { ...text('index'), kind: 'choice', choices: ['index', 'query'] };

export const kuromojiCompletion = defineFilter({
  name: 'kuromoji_completion',
  summary: 'Adds to each Japanese word the ways to type it on a Latin keyboard, for search as you type.',
  options: { mode: COMPLETION_MODE },
  create: ({ mode }) => addKeystrokes(lowerCase(mode) === 'query' ? wordBeingTyped : singleWord),
  attributes: [READING],
});

/** One token or several, which are completed as a whole. */
interface Word {
  readonly surface: string;
  readonly reading: string | undefined;
  /** The index of its last token, and of the token that showed where it ends. */
  readonly last: number;
  readonly decidedAt: number;
}

type WordReader = (tokens: readonly Token[], first: number) => Word;

const isLowerCaseLatin = (term: string): boolean => !/[^a-zａ-ｚ]/.test(term);
const canBeTyped = (reading: string): boolean => !/[^\u30a0-\u30ffa-z]/.test(reading);

function readingOf(token: Token): string | undefined {
  const known = japaneseMorphology(token)?.reading;
  return known ?? (isKana(token.term) ? replaceKana(toKatakana(token.term), 'ゝゞ', 'ヽヾ') : undefined);
}

function singleWord(tokens: readonly Token[], first: number): Word {
  return { surface: tokens[first].term, reading: readingOf(tokens[first]), last: first, decidedAt: first + 1 };
}

/** A query is cut off in mid-word, which the tokenizer splits: into bits of kana, and letters not yet turned to kana. */
function wordBeingTyped(tokens: readonly Token[], first: number): Word {
  let { surface, reading, last } = singleWord(tokens, first);
  let latin = isLowerCaseLatin(surface);
  const kana = isKana(surface);
  for (; last + 1 < tokens.length; last++) {
    const next = tokens[last + 1];
    if (!latin && isLowerCaseLatin(next.term)) {
      const typed = reading === undefined ? undefined : reading + next.term;
      return { surface: surface + next.term, reading: typed, last: last + 1, decidedAt: last + 1 };
    }
    if (!kana || !isKana(next.term)) break;
    surface += next.term;
    reading = `${reading}${readingOf(next)}`;
    latin &&= next.term === '';
  }
  return { surface, reading, last, decidedAt: last + 1 };
}

/** A quirk: the tokens are made anew, so gaps, stacking, types and morphology are all lost. */
function addKeystrokes(readWord: WordReader): Filter {
  return (stream, { budget }) => {
    const { tokens } = stream;
    const output: Token[] = [];
    for (let first = 0; first < tokens.length; ) {
      const { surface, reading = '', last, decidedAt } = readWord(tokens, first);
      const word = createToken(surface, tokens[first].start, tokens[last].end);
      word.stopOffset = tokens.at(decidedAt)?.stopOffset ?? stream.finalOffset;
      word.stopGap = tokens.at(decidedAt)?.stopGap ?? stream.trailingGap;
      output.push(word);
      budget.spend(reading.length);
      for (const keys of canBeTyped(reading) ? keystrokes(reading, budget) : []) {
        budget.holdTokens(output.push(copyToken(word, keys, 0)));
      }
      first = last + 1;
    }
    stream.tokens = output;
    return stream;
  };
}
