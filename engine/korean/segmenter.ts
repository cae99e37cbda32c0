import { keepShape } from '../keep-shape.ts';
import { createToken, type Token } from '../pipeline/token.ts';
import { INVOKE } from '../text/lattice/dictionary.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import { firstEntryOf, type Lexicon, nextBranch } from '../text/lattice/lexicon.ts';
import { Origin } from '../text/lattice/nodes.ts';
import type { Segmenter } from '../text/lattice/search.ts';
import { addKnownWords } from '../text/lattice/words.ts';
import { NONE, ROOT } from '../text/trie.ts';
import { Category, categoryOf } from '../text/unicode.ts';
import { isPunctuation } from './characters.ts';
import { bareMorpheme, decodeDetails } from './details.ts';
import type { KoreanMorphology } from './morphology.ts';
import { UnknownWords } from './unknown-words.ts';

export const DECOMPOUND_MODES = ['none', 'discard', 'mixed'] as const;

export interface SegmenterOptions {
  /** Whether a word of several morphemes gives itself, them, or both. */
  readonly mode: (typeof DECOMPOUND_MODES)[number];
  readonly discardPunctuation: boolean;
  readonly userWords?: Lexicon;
}

/** Turns one Korean text into tokens. */
export class KoreanSegmenter implements Segmenter {
  readonly tokens: Token[] = [];
  readonly #options: SegmenterOptions;
  readonly #unknownWords = new UnknownWords();
  /** The furthest end of a user's word since the last settled place. */
  #userReach = 0;
  #settledEnd = 0;

  constructor(options: SegmenterOptions) {
    this.#options = options;
  }

  addWords(lattice: Lattice, position: number): number {
    const { text } = lattice;
    const { characterClasses, classFlags } = lattice.dictionary.model;
    // One space belongs to the word after it, which may cost more for that.
    const spaced = categoryOf(text.charCodeAt(position)) === Category.Zs && position + 1 < text.length;
    const start = spaced ? position + 1 : position;
    const found = this.#addUserWord(lattice, position, start) || addKnownWords(lattice, position, start);
    if (!found || classFlags[characterClasses[text.charCodeAt(start)]] & INVOKE)
      this.#unknownWords.add(lattice, position, start);
    return start + 1;
  }

  /** Adds the longest of the user's words here, unless it lies inside an earlier one. Tells whether there is any. */
  #addUserWord(lattice: Lattice, position: number, start: number): boolean {
    const { userWords } = this.#options;
    if (!userWords) return false;
    const { text } = lattice;
    let entry = NONE;
    let end = start;
    let walked = start;
    for (let branch = ROOT; walked < text.length; ) {
      branch = nextBranch(userWords, branch, text.charCodeAt(walked++));
      if (branch === NONE) break;
      if (firstEntryOf(userWords, branch) === firstEntryOf(userWords, branch + 1)) continue;
      entry = firstEntryOf(userWords, branch);
      end = walked;
    }
    lattice.budget.spend(walked - start);
    if (entry === NONE) return false;
    if (end > this.#userReach) {
      lattice.add(Origin.user, userWords, entry, entry + 1, position, start, end);
      this.#userReach = end;
    }
    return true;
  }

  settle(lattice: Lattice, last: number): void {
    const { nodes, text } = lattice;
    this.#userReach = 0;
    this.#settledEnd = nodes.endOf(last);
    const path: number[] = [];
    for (let node = last; nodes.endOf(node) > lattice.base; node = nodes.previousOf(node)) path.push(node);

    for (let i = path.length - 1; i >= 0; i--) {
      const node = path[i];
      const spaceStart = nodes.startOf(node);
      const start = nodes.wordStartOf(node);
      if (spaceStart < start && !this.#options.discardPunctuation) {
        this.#emit(text.slice(spaceStart, start), spaceStart, start, bareMorpheme('SP'));
      }
      const surface = text.slice(start, nodes.endOf(node));
      const word = decodeDetails(nodes.lexiconOf(node), nodes.entryOf(node), surface);
      if (word.reading !== null) lattice.budget.makeText(word.reading.length);
      if (word.type !== 'MORPHEME' && this.#options.mode !== 'none') {
        this.#decompound(lattice, surface, start, word);
      } else if (!this.#options.discardPunctuation || !isPunctuation(text.charCodeAt(start))) {
        this.#emit(surface, start, nodes.endOf(node), word);
      }
      lattice.budget.holdTokens(this.tokens.length);
    }
  }

  /** A quirk: no punctuation is discarded here. */
  #decompound(lattice: Lattice, surface: string, start: number, word: KoreanMorphology): void {
    const { morphemes } = word;
    const end = start + surface.length;
    const keepsWhole = this.#options.mode === 'mixed';
    if (keepsWhole) this.#emit(surface, start, end, word).positionLength = morphemes.length;

    // A quirk: where the parts of a compound fall short of it, their offsets count back from its end.
    let offset = end;
    for (const { form } of morphemes) offset -= form.length;
    if (offset < start) lattice.budget.makeText(start - offset);
    for (let i = 0; i < morphemes.length; i++) {
      const { form, tag } = morphemes[i];
      const part =
        word.type === 'COMPOUND'
          ? this.#emit(form, offset, offset + form.length, bareMorpheme(tag))
          : this.#emit(form, start, end, bareMorpheme(tag));
      if (keepsWhole && i === 0) part.positionIncrement = 0;
      offset += form.length;
    }
  }

  #emit(term: string, start: number, end: number, morphology: KoreanMorphology): Token {
    const token = createToken(term, start, end);
    token.morphology = morphology;
    token.stopOffset = this.#settledEnd;
    this.tokens.push(token);
    return token;
  }
}

keepShape(new KoreanSegmenter({ mode: 'none', discardPunctuation: true }));
