/** What a dictionary knows of a token. The tokenizer that sets it defines the shape, and its filters narrow to it. */
export interface Morphology {
  readonly kind: string;
}

/** One token. A run owns its tokens, so a filter may change them in place. Make them only through this file. */
export interface Token {
  term: string;
  /** UTF-16 offsets: into the filtered text as a tokenizer writes them, into the original text from then on. */
  start: number;
  end: number;
  type: string;
  /** Positions from the previous token: 0 stacks it there, and more than 1 leaves a gap. */
  positionIncrement: number;
  /** Positions that the token spans in a graph; at least 1. */
  positionLength: number;
  /** Stemmers leave a keyword alone. */
  keyword: boolean;
  payload: Uint8Array | null;
  termFrequency: number;
  /** Shared between copies, so it is replaced and never changed. */
  morphology: Morphology | null;
  /**
   * The stream's `finalOffset` and `trailingGap` were reading to stop at this token, as `limit` makes it do.
   * The reference pulls tokens lazily and reports how far each stage had got, which shifts the next value of an array.
   */
  stopOffset: number;
  stopGap: number;
}

/** The tokens of one value, and what follows the last of them. */
export interface TokenStream {
  tokens: Token[];
  /** Where the value ends. The offsets of the next value count on from here. */
  finalOffset: number;
  /** Positions left empty after the last token, as by trailing stop words. */
  trailingGap: number;
  /** The tokenizer's last token, if a filter dropped it. A quirk lets the number filters see it. */
  droppedLast: Token | null;
  /** A filter stopped reading, so the tokenizer never came to its end. The number filters show that too. */
  isCutShort: boolean;
  /**
   * From a tokenizer: the tokens that filled its buffer. A quirk: the reference's last char filter has not come to what
   * follows such a token, so the token does not take in text that is deleted there, as other tokens do.
   */
  cutTokens: Set<Token> | null;
}

export function createToken(term: string, start: number, end: number, type = 'word'): Token {
  return {
    term,
    start,
    end,
    type,
    positionIncrement: 1,
    positionLength: 1,
    keyword: false,
    payload: null,
    termFrequency: 1,
    morphology: null,
    stopOffset: end,
    stopGap: 0,
  };
}

/** A copy with another term and increment, and everything else the same. */
export function copyToken(token: Token, term = token.term, positionIncrement = token.positionIncrement): Token {
  return {
    term,
    start: token.start,
    end: token.end,
    type: token.type,
    positionIncrement,
    positionLength: token.positionLength,
    keyword: token.keyword,
    payload: token.payload,
    termFrequency: token.termFrequency,
    morphology: token.morphology,
    stopOffset: token.stopOffset,
    stopGap: token.stopGap,
  };
}

export function createStream(tokens: Token[], finalOffset: number, trailingGap = 0): TokenStream {
  return { tokens, finalOffset, trailingGap, droppedLast: null, isCutShort: false, cutTokens: null };
}
