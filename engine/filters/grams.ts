// What the `ngram` and `edge_ngram` filters share.
import { GRAM_SIZE_OPTIONS } from '../component/gram-sizes.ts';
import { boolean, type OptionValues } from '../component/options.ts';
import type { Filter } from '../pipeline/stage.ts';
import { copyToken, type Token } from '../pipeline/token.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../text/strings.ts';

export const GRAM_OPTIONS = { ...GRAM_SIZE_OPTIONS, preserve_original: boolean(false) };

type GramOptions = OptionValues<typeof GRAM_OPTIONS>;

/** Replaces each token by its grams, which are counted in code points and keep the token's offsets and position. */
export function cutGrams({ min_gram, max_gram, preserve_original }: GramOptions, from: 'start' | 'anywhere'): Filter {
  return (stream, { budget }) => {
    const grams: Token[] = [];
    let increment = 0;
    const emit = (source: Token, term: string): void => {
      budget.makeText(term.length);
      const gram = copyToken(source, term, increment);
      gram.stopGap = 0;
      increment = 0;
      budget.holdTokens(grams.push(gram));
    };

    for (const token of stream.tokens) {
      const { term } = token;
      const bounds = codePointBounds(term);
      const count = bounds ? bounds.length - 1 : term.length;
      const startCount = from === 'start' ? 1 : count;
      increment += token.positionIncrement;
      for (let start = 0; start < startCount; start++) {
        const lastEnd = Math.min(start + max_gram, count);
        for (let end = start + min_gram; end <= lastEnd; end++) {
          emit(token, bounds ? term.slice(bounds[start], bounds[end]) : term.slice(start, end));
        }
      }
      if (preserve_original && (count < min_gram || count > max_gram)) emit(token, term);
    }
    stream.tokens = grams;
    // A quirk: the gap after the input is lost. Only the tokens that were too short here leave one.
    stream.trailingGap = increment;
    return stream;
  };
}

/** Where each code point starts, and then the term's end. Undefined in the usual case, where each is one unit. */
function codePointBounds(term: string): Int32Array | undefined {
  let plain = 0;
  while (plain < term.length && !isHighSurrogate(term.charCodeAt(plain))) plain++;
  if (plain === term.length) return undefined;

  const bounds = new Int32Array(term.length + 1);
  let count = 0;
  for (let i = 0; i < term.length; bounds[++count] = i) i += unitCount(codePointAt(term, i));
  return bounds.subarray(0, count + 1);
}
