import { Budget } from '../budget.ts';
import { invalid, quote } from '../errors.ts';
import { keepShape } from '../keep-shape.ts';
import { createStream, createToken, type Token, type TokenStream } from '../pipeline/token.ts';
import { NONE, ROOT } from '../text/trie.ts';
import { extend, WORD_SEPARATOR } from './phrase-tree.ts';
import { hasSynonyms, type Synonyms, type SynonymTable, synonymsOf } from './table.ts';

export interface Match extends Synonyms {
  /** The tokens that it covers. */
  readonly length: number;
}

const STEPS_PER_LOOK_AHEAD = 4;
const STEPS_PER_TOKEN_MADE = 8;

/** Finds rules in one stream, from left to right, and gathers a filter's output. */
export class Matcher {
  readonly output: Token[] = [];
  readonly #table: SynonymTable;
  readonly #stream: TokenStream;
  readonly #budget: Budget;
  #made = 0;
  // How far matching has looked ahead, which is where a value ends if `limit` stops at the next token emitted.
  #furthest = -1;
  #stopOffset = 0;
  #stopGap = 0;

  constructor(table: SynonymTable, stream: TokenStream, budget: Budget) {
    this.#table = table;
    this.#stream = stream;
    this.#budget = budget;
  }

  /** The longest match that starts at a token. A quirk: tokens count as a row, whatever their stacks and gaps. */
  matchAt(start: number): Match | undefined {
    const table = this.#table;
    const { tokens } = this.#stream;
    let longest = NONE;
    let length = 0;
    let index = start;
    for (let phrase = ROOT; index < tokens.length; index++) {
      const { term } = tokens[index];
      if (index > start) this.#budget.spend(STEPS_PER_LOOK_AHEAD + term.length);
      phrase = this.#step(phrase, term);
      if (phrase === NONE) break;
      if (hasSynonyms(table, phrase)) {
        longest = phrase;
        length = index + 1 - start;
      }
      if (table.continues[phrase] === 0) break;
    }
    this.readTo(index);
    if (longest === NONE) return undefined;
    const { phrases, keepsOriginal } = synonymsOf(table, longest, this.#budget);
    return { phrases, keepsOriginal, length };
  }

  /** Notes that the token at an index has been read, or the end of the stream if there is none. */
  readTo(index: number): void {
    if (index <= this.#furthest) return;
    const { tokens, finalOffset, trailingGap } = this.#stream;
    this.#furthest = index;
    this.#stopOffset = index < tokens.length ? tokens[index].stopOffset : finalOffset;
    this.#stopGap = index < tokens.length ? tokens[index].stopGap : trailingGap;
  }

  /** A token for a synonym's word, with the offsets from one input token to another. */
  createSynonym(word: string, { start }: Token, { end }: Token): Token {
    if (end < start) {
      throw invalid(
        `the synonym ${quote(word)} would end at offset ${end}, before its start at ${start}; ` +
          'move the synonyms before the filter that reorders tokens',
      );
    }
    this.#budget.spend(STEPS_PER_TOKEN_MADE);
    this.#budget.holdTokens(++this.#made);
    return createToken(word, start, end, 'SYNONYM');
  }

  emit(token: Token): void {
    token.stopOffset = this.#stopOffset;
    token.stopGap = this.#stopGap;
    this.output.push(token);
  }

  #step(from: number, term: string): number {
    const { phrases } = this.#table;
    if (!term.includes(WORD_SEPARATOR)) return extend(phrases, from, term, this.#budget);
    let phrase = from;
    for (const word of term.split(WORD_SEPARATOR)) {
      if (phrase !== NONE) phrase = extend(phrases, phrase, word, this.#budget);
    }
    return phrase;
  }
}

keepShape(new Matcher({} as SynonymTable, createStream([], 0), new Budget()));
