import { keepShape } from '../keep-shape.ts';
import { createToken, type Token } from '../pipeline/token.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import { Origin } from '../text/lattice/nodes.ts';
import type { Segmenter } from '../text/lattice/search.ts';
import { isLowSurrogate } from '../text/strings.ts';
import { NONE } from '../text/trie.ts';
import { splitCompound } from './compounds.ts';
import { Alternatives, arrangeAsGraph } from './n-best.ts';
import type { UserDictionary, UserWord } from './user-dictionary.ts';
import { KnownMorphology, type KuromojiMeta, kindOf, plainMorphology, type WordMorphology } from './word-details.ts';
import { isPunctuation, WordFinder } from './word-finder.ts';

export interface Segmentation {
  readonly mode: 'normal' | 'search' | 'extended';
  readonly discardsPunctuation: boolean;
  readonly discardsCompounds: boolean;
  readonly userDictionary: UserDictionary | undefined;
  /** How much more than the best path another may cost, for its words to be tokens too. None do at 0 or less. */
  readonly margin: number;
}

const UNIGRAM = plainMorphology(Origin.unknown, '記号-一般', null);

function tokenAt(text: string, start: number, end: number, morphology: WordMorphology): Token {
  const token = createToken(text.slice(start, end), start, end);
  token.morphology = morphology;
  return token;
}

/** Makes the tokens of one text, a stretch at a time. */
export class JapaneseSegmenter implements Segmenter {
  readonly tokens: Token[] = [];
  /** Hears of the paths through each stretch that gives tokens, if there is a margin. */
  onAlternatives: ((alternatives: Alternatives) => void) | undefined;
  readonly #options: Segmentation;
  readonly #meta: KuromojiMeta;
  readonly #finder: WordFinder;
  #alternatives: Alternatives | undefined;
  /** Where the tokens of the current stretch begin. Those of its best path are gathered last to first. */
  #settled = 0;

  constructor(options: Segmentation, meta: KuromojiMeta) {
    this.#options = options;
    this.#meta = meta;
    this.#finder = new WordFinder(options.userDictionary?.lexicon, options.mode !== 'normal');
  }

  addWords(lattice: Lattice, position: number): number {
    return this.#finder.addWords(lattice, position);
  }

  survey(lattice: Lattice, end: number, endsText: boolean): void {
    const { margin } = this.#options;
    if (margin <= 0) return;
    this.#alternatives = new Alternatives(lattice, end, endsText);
    for (const node of this.#alternatives.nodesWithin(margin)) this.#addAlternative(lattice, node, end);
  }

  settle(lattice: Lattice, last: number): void {
    const { tokens } = this;
    const first = this.#settled;
    this.#addPath(lattice, last);
    if (tokens.length === first) return;

    if (this.#alternatives) {
      for (const token of arrangeAsGraph(tokens.splice(first))) tokens.push(token);
      this.onAlternatives?.(this.#alternatives);
    } else {
      for (let low = first, high = tokens.length - 1; low < high; low++, high--) {
        const token = tokens[low];
        tokens[low] = tokens[high];
        tokens[high] = token;
      }
    }
    for (let i = first; i < tokens.length; i++) {
      const token = tokens[i];
      token.stopOffset = lattice.nodes.endOf(last);
      if (i > 0 && token.start === tokens[i - 1].start) token.positionIncrement = 0;
      // A quirk: a compound that does not come straight after its first part loses its length.
      else if (!this.#alternatives) token.positionLength = 1;
    }
    this.#settled = tokens.length;
    lattice.budget.holdTokens(tokens.length);
    // A quirk: the reference forgets it whenever it stops to hand out tokens.
    this.#finder.forgetUnknownWord();
  }

  #addPath(lattice: Lattice, last: number): void {
    const { nodes } = lattice;
    const { tokens } = this;
    const { mode, discardsCompounds } = this.#options;
    const stretchEnd = nodes.endOf(last);
    let next = NONE;
    for (let node = last; nodes.endOf(node) > lattice.base; node = nodes.previousOf(node)) {
      const isWhole = mode === 'normal' || nodes.originOf(node) === Origin.user;
      const lastPart = isWhole ? NONE : splitCompound(lattice, node, next);
      if (lastPart !== NONE) {
        const compound = this.#wholeWord(lattice, node);
        const before = tokens.length;
        for (node = lastPart; nodes.startOf(node) > compound.start; node = nodes.previousOf(node)) {
          this.#addWord(lattice, node, stretchEnd);
        }
        // A quirk: its first part counts as one token, and it is dropped if the other parts give none.
        compound.positionLength = tokens.length - before + 1;
        if (!discardsCompounds && tokens.length > before) tokens.push(compound);
      }
      this.#addWord(lattice, node, stretchEnd);
      next = node;
    }
  }

  #addWord(lattice: Lattice, node: number, stretchEnd: number): void {
    const { nodes, text } = lattice;
    const origin = nodes.originOf(node);
    if (origin === Origin.user) {
      for (const segment of this.#segments(lattice, node, stretchEnd).reverse()) this.tokens.push(segment);
    } else if (origin === Origin.unknown && this.#options.mode === 'extended') {
      this.#addUnigrams(text, nodes.startOf(node), nodes.endOf(node));
    } else if (this.#keeps(text, nodes.startOf(node))) {
      this.tokens.push(this.#wholeWord(lattice, node));
    }
  }

  #addUnigrams(text: string, wordStart: number, wordEnd: number): void {
    for (let end = wordEnd; end > wordStart; ) {
      const start = end - 1 > wordStart && isLowSurrogate(text.charCodeAt(end - 1)) ? end - 2 : end - 1;
      if (this.#keeps(text, start)) this.tokens.push(tokenAt(text, start, end, UNIGRAM));
      end = start;
    }
  }

  /** Here a user word is a token as a whole too. */
  #addAlternative(lattice: Lattice, node: number, stretchEnd: number): void {
    if (!this.#keeps(lattice.text, lattice.nodes.startOf(node))) return;
    const whole = this.#wholeWord(lattice, node);
    this.tokens.push(whole);
    if (lattice.nodes.originOf(node) === Origin.user) {
      for (const segment of this.#segments(lattice, node, stretchEnd)) {
        if (segment.term.length < whole.term.length) this.tokens.push(segment);
      }
    }
    lattice.budget.holdTokens(this.tokens.length);
  }

  #keeps(text: string, start: number): boolean {
    return !this.#options.discardsPunctuation || !isPunctuation(text.charCodeAt(start));
  }

  #wholeWord(lattice: Lattice, node: number): Token {
    const { nodes } = lattice;
    const start = nodes.startOf(node);
    const end = nodes.endOf(node);
    const origin = nodes.originOf(node);
    const token = createToken(lattice.text.slice(start, end), start, end);
    if (origin === Origin.known) {
      token.morphology = new KnownMorphology(nodes.lexiconOf(node), nodes.entryOf(node), token.term, this.#meta);
    } else if (origin === Origin.unknown) {
      token.morphology = plainMorphology(origin, kindOf(this.#meta, nodes.leftIdOf(node)).grammar[0], null);
    } else {
      // A quirk: the whole of a user word has the reading of its first segment.
      const { partOfSpeech, readings } = this.#userWord(lattice, node);
      token.morphology = plainMorphology(origin, partOfSpeech, readings[0] ?? null);
    }
    return token;
  }

  /** A quirk: segments are cut from the text by their lengths alone, so white space in a rule shifts them. */
  #segments(lattice: Lattice, node: number, stretchEnd: number): Token[] {
    const { lengths, readings, partOfSpeech } = this.#userWord(lattice, node);
    lattice.budget.holdTokens(this.tokens.length + lengths.length);
    let end = lattice.nodes.startOf(node);
    return lengths.map((length, i) => {
      const start = end;
      end = Math.min(start + length, stretchEnd);
      return tokenAt(lattice.text, start, end, plainMorphology(Origin.user, partOfSpeech, readings[i]));
    });
  }

  #userWord(lattice: Lattice, node: number): UserWord {
    return (this.#options.userDictionary as UserDictionary).words[lattice.nodes.entryOf(node)];
  }
}

keepShape(new JapaneseSegmenter({} as Segmentation, {} as KuromojiMeta));
