import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, integer, type OptionValues, text } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { copyToken, createStream, createToken, type Token, type TokenStream } from '../pipeline/token.ts';

const OPTIONS = {
  min_shingle_size: integer(2, { min: 2 }),
  max_shingle_size: integer(2, { min: 2 }),
  output_unigrams: boolean(true),
  output_unigrams_if_no_shingles: boolean(false),
  token_separator: text(' '),
  filler_token: text('_'),
};

type Options = OptionValues<typeof OPTIONS>;

/** Marks a slot that stands for an empty position. No token leaves the filter with this type. */
const FILLER = '<FILLER>';

export const shingle = defineFilter({
  name: 'shingle',
  summary: 'Joins neighbouring tokens into word n-grams.',
  options: OPTIONS,
  synonymRules: 'refuse',
  compile(options, { limits }) {
    const { min_shingle_size: min, max_shingle_size: max, output_unigrams } = options;
    if (min > max) throw invalid(`[min_shingle_size] is ${min}, which is above [max_shingle_size] of ${max}`);
    const difference = max - min + (output_unigrams ? 1 : 0);
    if (difference > limits.maxShingleDiff) {
      throw invalid(
        `[max_shingle_size] less [min_shingle_size], plus 1 with [output_unigrams], is ${difference}, but the limit ` +
          `is ${limits.maxShingleDiff}; narrow the range, or raise [index.max_shingle_diff] on an index`,
      );
    }
    return options;
  },
  disablesGraph: (options) => options.output_unigrams || options.min_shingle_size !== options.max_shingle_size,
  create:
    (options) =>
    (stream, { budget }) =>
      createStream(shinglesOf(stream, options, budget), stream.finalOffset, stream.trailingGap),
});

/**
 * The tokens in a row, with fillers of no width in the gaps: at most one too few for a shingle of their own.
 * A quirk: stacked tokens follow one another, as if each had a position to itself.
 */
function slotsOf({ tokens, finalOffset, trailingGap }: TokenStream, options: Options, budget: Budget): Token[] {
  const slots: Token[] = [];
  const fill = (gap: number, next: Token): void => {
    const count = Math.min(gap, options.max_shingle_size - 1);
    budget.holdTokens(slots.length + count);
    const filler = copyToken(next, options.filler_token);
    filler.type = FILLER;
    filler.end = filler.start;
    for (let i = 0; i < count; i++) slots.push(filler);
  };
  for (const token of tokens) {
    if (token.positionIncrement > 1) fill(token.positionIncrement - 1, token);
    slots.push(token);
  }
  if (trailingGap > 0) {
    const end = createToken('', finalOffset, finalOffset);
    end.stopGap = trailingGap;
    fill(trailingGap, end);
  }
  return slots;
}

/** Gives the term of a run of slots. Each is a slice of one text, so a long shingle costs no more than a short one. */
function termsOf(slots: readonly Token[], separator: string, budget: Budget): (from: number, to: number) => string {
  const starts = [0];
  let length = 0;
  for (const { term, type } of slots) {
    budget.makeText(separator.length + (type === FILLER ? term.length : 0));
    length += term.length + separator.length;
    starts.push(length);
  }
  const row = slots.map(({ term }) => term).join(separator);
  return (from, to) => row.slice(starts[from], starts[to] - separator.length);
}

function shinglesOf(stream: TokenStream, options: Options, budget: Budget): Token[] {
  const { min_shingle_size: min, max_shingle_size: max, output_unigrams, token_separator } = options;
  const slots = slotsOf(stream, options, budget);
  const keepsWords = output_unigrams || (options.output_unigrams_if_no_shingles && slots.length < min);
  const termOf = termsOf(slots, token_separator, budget);
  const output: Token[] = [];
  let nextWord = 0;

  for (let index = 0; index < slots.length; index++) {
    const first = slots[index];
    const room = Math.min(max, slots.length - index);
    nextWord = Math.max(nextWord, index);
    while (nextWord < slots.length && slots[nextWord].type === FILLER) nextWord++;
    let increment = 1;
    // The reference has read enough for the longest shingle before it gives the first token of a position.
    const stopOffset = room === max ? slots[index + max - 1].stopOffset : stream.finalOffset;
    const stopGap = room === max ? slots[index + max - 1].stopGap : stream.trailingGap;

    if (nextWord === index && keepsWords) {
      first.positionIncrement = first.positionLength = 1;
      first.stopOffset = stopOffset;
      first.stopGap = stopGap;
      output.push(first);
      increment = 0;
    }

    for (let size = Math.max(min, nextWord - index + 1); size <= room; size++) {
      const term = termOf(index, index + size);
      budget.makeText(term.length);
      const joined = copyToken(first, term, increment);
      // Where the input's offsets run backwards the reference fails; we give the shingle no width.
      joined.end = Math.max(first.start, slots[index + size - 1].end);
      joined.type = 'shingle';
      joined.positionLength = output_unigrams ? size : size - min + 1;
      joined.stopOffset = stopOffset;
      joined.stopGap = stopGap;
      budget.holdTokens(output.push(joined));
      increment = 0;
    }
    // A quirk: a position that gives nothing ends the stream, so the words after a late gap are lost.
    if (increment === 1) break;
  }
  return output;
}
