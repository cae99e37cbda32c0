import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, list } from '../component/options.ts';
import { createToken, type Token } from '../pipeline/token.ts';
import { codePointAt, unitCount } from '../text/strings.ts';

const SCRIPT_TYPES = [
  ['han', '<IDEOGRAPHIC>'],
  ['hiragana', '<HIRAGANA>'],
  ['katakana', '<KATAKANA>'],
  ['hangul', '<HANGUL>'],
] as const;

/** A quirk: past this length the reference forgets all of a run but its last character, which may then seem alone. */
const MAX_REMEMBERED = 64;

export const cjkBigram = defineFilter({
  name: 'cjk_bigram',
  summary: 'Turns runs of Chinese, Japanese and Korean characters into overlapping pairs.',
  options: { ignored_scripts: list<readonly string[]>([]), output_unigrams: boolean(false) },
  compile: ({ ignored_scripts, output_unigrams }) => ({
    types: SCRIPT_TYPES.filter(([script]) => !ignored_scripts.includes(script)).map(([, type]): string => type),
    unigrams: output_unigrams,
  }),
  synonymRules: (data) => (data.unigrams ? 'refuse' : data),
  disablesGraph: ({ unigrams }) => unigrams,
  create:
    ({ types, unigrams }) =>
    (stream, { budget }) => {
      const writer = new GramWriter(unigrams, budget);
      for (const token of stream.tokens) {
        writer.readTo(token.stopOffset, token.stopGap);
        if (types.includes(token.type)) writer.addToRun(token);
        else writer.pass(token);
      }
      writer.readTo(stream.finalOffset, stream.trailingGap);
      writer.writeSingle();
      stream.tokens = writer.tokens;
      return stream;
    },
});

/** Pairs the characters of tokens that touch. A quirk: grams keep nothing of those tokens, not even their gaps. */
class GramWriter {
  readonly tokens: Token[] = [];
  readonly #unigrams: boolean;
  readonly #budget: Budget;
  /** The run's last character, which waits for a partner. Empty when there is none. */
  #waiting = '';
  #waitingStart = 0;
  #waitingEnd = 0;
  #runLength = 0;
  #runEnd = 0;
  #stopOffset = 0;
  #stopGap = 0;

  constructor(unigrams: boolean, budget: Budget) {
    this.#unigrams = unigrams;
    this.#budget = budget;
  }

  readTo(stopOffset: number, stopGap: number): void {
    this.#stopOffset = stopOffset;
    this.#stopGap = stopGap;
  }

  /** A quirk: only offsets end a run, so it may go on after a token of another type. */
  pass(token: Token): void {
    this.writeSingle();
    this.tokens.push(token);
  }

  addToRun({ term, start, end }: Token): void {
    if (start !== this.#runEnd) {
      this.writeSingle();
      this.#waiting = '';
      this.#runLength = 0;
    }
    if (this.#runLength > MAX_REMEMBERED) this.#runLength = 1;
    this.#runEnd = end;

    const { length } = term;
    // When a term is not as long as its text, each character takes the offsets of the whole.
    const fitsText = end - start === length;
    for (let index = 0, next = 0; index < length; index = next) {
      next += unitCount(codePointAt(term, index));
      this.#addCharacter(term.slice(index, next), fitsText ? start + index : start, fitsText ? start + next : end);
    }
  }

  /** Writes the waiting character by itself, if it is in no pair or all characters are wanted. */
  writeSingle(): void {
    if (this.#waiting === '' || !(this.#unigrams || this.#runLength === 1)) return;
    this.#write(this.#waiting, this.#waitingEnd, '<SINGLE>');
    this.#waiting = '';
  }

  #addCharacter(character: string, start: number, end: number): void {
    if (this.#waiting !== '') {
      if (this.#unigrams) this.#write(this.#waiting, this.#waitingEnd, '<SINGLE>');
      const pair = this.#write(this.#waiting + character, end, '<DOUBLE>');
      if (this.#unigrams) {
        pair.positionIncrement = 0;
        pair.positionLength = 2;
      }
    }
    this.#waiting = character;
    this.#waitingStart = start;
    this.#waitingEnd = end;
    this.#runLength++;
  }

  #write(term: string, end: number, type: string): Token {
    const token = createToken(term, this.#waitingStart, end, type);
    token.stopOffset = this.#stopOffset;
    token.stopGap = this.#stopGap;
    this.#budget.holdTokens(this.tokens.push(token));
    return token;
  }
}
