import type { Budget } from '../../budget.ts';
import { defineFilter } from '../../component/define.ts';
import { boolean, integer, type OptionValues, text } from '../../component/options.ts';
import { invalid, overLimit, quote } from '../../errors.ts';
import { FRESH_START, TERM_FREQUENCY } from '../../pipeline/attributes.ts';
import { createStream, createToken, type Morphology, type Token, type TokenStream } from '../../pipeline/token.ts';
import { fromByteText, lowByte, toByteText } from './byte-text.ts';
import { exceedsEffort, pathsFrom } from './paths.ts';
import { isPlainTerm, TermGraph } from './term-graph.ts';

const UNLIMITED = -1;
/** The reference also makes a limit on its work out of `max_graph_expansions`. */
const EFFORT_PER_EXPANSION = 10;

/** A quirk: a token keeps the bytes of its path, and a second such filter reads those, whatever became of the term. */
interface PathMorphology extends Morphology {
  readonly kind: 'path';
  readonly bytes: string;
}

const OPTIONS = {
  token_separator: text(' '),
  preserve_position_increments: boolean(false),
  max_graph_expansions: integer(100),
};
type Options = OptionValues<typeof OPTIONS>;

export const concatenateGraph = defineFilter({
  name: 'concatenate_graph',
  summary: 'Joins the terms along each path through a token graph into one token.',
  options: OPTIONS,
  attributes: [FRESH_START, TERM_FREQUENCY],
  compile(options) {
    const { token_separator: separator, max_graph_expansions: expansions } = options;
    if (separator.length > 1) {
      throw invalid(`[token_separator] must be a single character or empty, not ${quote(separator)}`);
    }
    if (expansions < 1 && expansions !== UNLIMITED) {
      throw invalid(`[max_graph_expansions] must be at least 1, or -1 for no limit, not ${expansions}`);
    }
    return options;
  },
  create:
    (options) =>
    (stream, { budget }) => {
      const { token_separator: separator, max_graph_expansions: expansions } = options;
      const tokens: Token[] = [];
      for (const path of pathsOf(stream, options, budget)) {
        budget.makeText(path.length);
        const bytes = separator > '\xff' ? path.replaceAll(separator, lowByte) : path;
        const token = createToken(fromByteText(bytes), 0, stream.finalOffset);
        const morphology: PathMorphology = { kind: 'path', bytes };
        token.morphology = morphology;
        if (tokens.length > 0) token.positionIncrement = 0;
        budget.holdTokens(tokens.push(token));
        if (tokens.length === expansions) break;
      }
      return createStream(tokens, stream.finalOffset);
    },
});

function pathsOf({ tokens, trailingGap }: TokenStream, options: Options, budget: Budget): Iterable<string> {
  const { token_separator: separator, preserve_position_increments: keepsGaps, max_graph_expansions } = options;
  if (tokens.length === 0) return [];
  if (tokens[0].positionIncrement === 0) {
    throw invalid(
      `[concatenate_graph] needs a position for the first token, ${quote(tokens[0].term)}; ` +
        'put it before the filter that takes that position away',
    );
  }
  const separatorByte = lowByte(separator);
  const terms = tokens.map((token) => escapedBytes(token, separatorByte));
  const increments = tokens.map(({ positionIncrement }) =>
    keepsGaps ? positionIncrement : Math.min(positionIncrement, 1),
  );
  const gap = keepsGaps ? trailingGap : 0;

  // Most streams have one path, and need no graph.
  if (tokens.every(({ positionLength }, i) => positionLength === 1 && increments[i] > 0 && isPlainTerm(terms[i]))) {
    const pieces = terms.map((bytes, i) => separator.repeat(i === 0 ? increments[i] - 1 : increments[i]) + bytes);
    return [pieces.join('') + separator.repeat(gap)];
  }

  const graph = new TermGraph(separator, budget);
  for (let i = 0; i < tokens.length; i++) graph.add(terms[i], increments[i], tokens[i].positionLength);
  const start = graph.finish(gap);
  if (exceedsEffort(start, max_graph_expansions * EFFORT_PER_EXPANSION, budget)) {
    throw overLimit(
      `[concatenate_graph] finds the graph too complex for a [max_graph_expansions] of ${max_graph_expansions}; ` +
        'set a higher one, send less text, or stack fewer tokens before it',
    );
  }
  return pathsFrom(start, budget);
}

/** A term as byte text, with each separator inside it doubled. */
function escapedBytes({ term, morphology }: Token, separator: string): string {
  const bytes = morphology?.kind === 'path' ? (morphology as PathMorphology).bytes : toByteText(term);
  return separator !== '' && bytes.includes(separator)
    ? bytes.replaceAll(separator, () => separator + separator)
    : bytes;
}
