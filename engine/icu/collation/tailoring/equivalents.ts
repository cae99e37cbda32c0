import { invalid } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import type { CodePointSet } from '../../../text/code-point-set.ts';
import { codePointAt } from '../../../text/strings.ts';
import { isSyllable } from '../../normalization/hangul.ts';
import { type Normalizer, normalizerFor } from '../../normalization/index.ts';
import { propertySet } from '../../unicode-set/index.ts';

/** ICU's limit, which leaves room for eight Hangul syllables. */
const MAX_SPELLINGS = 3 ** 8 + 1;
/** In code points. */
const LONGEST_DECOMPOSITION = 4;
const STEPS_PER_COMPOSITE = 100;
const STEPS_PER_CHARACTER = 10;

export interface Composite {
  readonly character: string;
  readonly decomposition: string;
}

export function decomposer(run: Run): Normalizer {
  return normalizerFor(run, 'nfc', 'decompose');
}

export function decomposables(run: Run): CodePointSet {
  return propertySet('NFD_Quick_Check', 'No', run);
}

export function limitSpellings(count: number): void {
  if (count > MAX_SPELLINGS) throw invalid('the text has too many canonically equivalent spellings; shorten it');
}

/**
 * Canonical equivalence, as far as collation needs it. Only text in FCD form is matched (Unicode Technical Note #5):
 * text whose characters, each decomposed on its own, are already in canonical order.
 */
export class Equivalents {
  readonly nfd: Normalizer;
  readonly nfc: Normalizer;
  /** Every character with a decomposition, Hangul syllables aside. */
  readonly composites: Composite[] = [];
  readonly #byFirstCodePoint = new Map<number, Composite[]>();
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
    this.nfd = decomposer(run);
    this.nfc = normalizerFor(run, 'nfc', 'compose');
    const ranges = decomposables(run);
    for (let i = 0; i < ranges.length; i += 2) {
      for (let codePoint = ranges[i]; codePoint < ranges[i + 1] && !isSyllable(codePoint); codePoint++) {
        const character = String.fromCodePoint(codePoint);
        const composite = { character, decomposition: this.nfd.normalize(character) };
        this.composites.push(composite);
        const { decomposition } = composite;
        this.#byFirstCodePoint.set(codePointAt(decomposition, 0), [...this.#startingLike(decomposition), composite]);
      }
    }
    run.budget.spend(this.composites.length * STEPS_PER_COMPOSITE);
  }

  classOf(character: string): number {
    return this.nfd.combiningClass(codePointAt(character, 0));
  }

  isFcd(text: string): boolean {
    return [...text].map((character) => this.nfd.normalize(character)).join('') === this.nfd.normalize(text);
  }

  /** Every FCD text with this decomposition, itself first: the ways to cut it into single characters' decompositions. */
  spellings(decomposed: string): string[] {
    const characters = [...decomposed];
    // For each place, the spellings of the text from there on.
    const tails = new Map([[characters.length, ['']]]);
    for (let start = characters.length - 1; start >= 0; start--) {
      const ahead = characters.slice(start, start + LONGEST_DECOMPOSITION);
      const spellings = this.#firstCharacters(ahead).flatMap(([character, length]) =>
        (tails.get(start + length) as string[]).map((tail) => character + tail),
      );
      limitSpellings(spellings.length);
      this.#run.budget.spend(spellings.length * STEPS_PER_CHARACTER);
      tails.set(start, spellings);
      tails.delete(start + LONGEST_DECOMPOSITION);
    }
    return tails.get(0) as string[];
  }

  /**
   * The FCD texts in which a composite takes the place of the last base character and of the first marks after it,
   * and brings other marks along. A contraction that ends in `a` must also match where the text has `á`.
   */
  withLastComposed(decomposed: string): string[] {
    const characters = [...decomposed];
    const base = characters.findLastIndex((character) => this.classOf(character) === 0);
    if (base < 0) return [];
    const head = characters.slice(0, base).join('');
    const marks = characters.slice(base + 1);
    return this.#startingLike(characters[base]).flatMap(({ character, decomposition }) => {
      this.#run.budget.spend(STEPS_PER_CHARACTER + characters.length);
      const own = [...decomposition].slice(1);
      if (own.length === 0 || own.join('') === marks.join('')) return [];
      const covered = this.#coveredMarks(own, marks);
      return covered === undefined ? [] : [head + character + marks.slice(covered).join('')];
    });
  }

  /** How many of `marks` a composite's own marks include, or undefined if these block or overtake one of the rest. */
  #coveredMarks(own: readonly string[], marks: readonly string[]): number | undefined {
    let covered = 0;
    for (const mark of own) {
      if (covered === marks.length) break;
      if (mark === marks[covered]) covered++;
      else if (this.classOf(mark) === 0 || this.classOf(mark) >= this.classOf(marks[covered])) return undefined;
    }
    return covered;
  }

  #startingLike(text: string): readonly Composite[] {
    return this.#byFirstCodePoint.get(codePointAt(text, 0)) ?? [];
  }

  /** The characters that can spell the start of a decomposed text, and how many of its code points each covers. */
  #firstCharacters(ahead: readonly string[]): [character: string, length: number][] {
    const text = ahead.join('');
    const found: [string, number][] = [[ahead[0], 1]];
    const candidates = this.#startingLike(text);
    this.#run.budget.spend(STEPS_PER_CHARACTER + candidates.length);
    for (const { character, decomposition } of candidates) {
      if (text.startsWith(decomposition)) found.push([character, [...decomposition].length]);
    }
    for (let length = 2; length <= Math.min(3, ahead.length); length++) {
      const composed = this.nfc.normalize(text.slice(0, length));
      if (composed.length === 1 && isSyllable(composed.charCodeAt(0))) found.push([composed, length]);
    }
    return found;
  }
}
