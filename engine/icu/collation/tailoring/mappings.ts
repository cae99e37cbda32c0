import { overLimit } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { codePointAt } from '../../../text/strings.ts';
import { isSyllable } from '../../normalization/hangul.ts';
import { addMapping, type Element, type Elements, elementsOf, mappingsOf, type Tailoring } from '../model.ts';
import { type Equivalents, limitSpellings } from './equivalents.ts';
import { Level } from './levels.ts';
import { isPlaceholder, strengthOf } from './order.ts';

/** The most elements that ICU lets one text map to. */
export const MAX_ELEMENTS = 31;
/** Bounds memory, in mappings of one character. The largest of ICU's own tailorings has about 26,000. */
const MAX_SIZE = 75_000;
const STEPS_PER_LOOKUP = 50;

function areSame(left: Elements, right: Elements): boolean {
  return (
    left.length === right.length &&
    left.every(
      ({ primary, secondary, tertiary, letterCase }, i) =>
        primary === right[i].primary &&
        secondary === right[i].secondary &&
        tertiary === right[i].tertiary &&
        letterCase === right[i].letterCase,
    )
  );
}

/** Writes mappings into a tailoring, so that canonically equivalent texts get the same elements. */
export class Mappings {
  readonly #tailoring: Tailoring;
  readonly #equivalents: Equivalents;
  readonly #run: Run;
  #size = 0;

  constructor(tailoring: Tailoring, equivalents: Equivalents, run: Run) {
    this.#tailoring = tailoring;
    this.#equivalents = equivalents;
    this.#run = run;
  }

  /** The elements of a text under the mappings so far, without the wholly ignorable ones. */
  read(prefix: string, text: string): Element[] {
    this.#run.budget.spend(STEPS_PER_LOOKUP + prefix.length + text.length);
    return elementsOf(this.#tailoring, prefix, text, this.#run).filter(
      (element) => strengthOf(element) !== Level.identical,
    );
  }

  /** Maps a relation's text as it was written, in its other spellings, and with more marks on its last letter. */
  add(prefix: string, text: string, elements: Elements): void {
    const equivalents = this.#equivalents;
    const [decomposedPrefix, decomposed] = [equivalents.nfd.normalize(prefix), equivalents.nfd.normalize(text)];
    const isDecomposed = prefix === decomposedPrefix && text === decomposed;
    if (!isDecomposed && equivalents.isFcd(prefix) && equivalents.isFcd(text)) this.#put(prefix, text, elements);
    this.#put(decomposedPrefix, decomposed, elements);
    this.#putComposedSpellings(decomposedPrefix, decomposed, elements);

    for (const longer of equivalents.withLastComposed(decomposed)) {
      const longerDecomposed = equivalents.nfd.normalize(longer);
      const wanted = this.read(decomposedPrefix, longerDecomposed);
      if (wanted.length <= MAX_ELEMENTS && this.#put(decomposedPrefix, longer, wanted)) {
        this.#putComposedSpellings(decomposedPrefix, longerDecomposed, wanted);
      }
    }
  }

  /** Makes each precomposed character sort as its decomposition now does. */
  followDecompositions(): void {
    for (const { character, decomposition } of this.#equivalents.composites) {
      const wanted = this.read('', decomposition);
      if (wanted.length <= MAX_ELEMENTS) this.#put('', character, wanted);
    }
  }

  replacePlaceholders(resolve: (element: Element) => Element): void {
    for (const [codePoint, entry] of this.#tailoring.mappings) {
      for (const [prefix, suffix, elements] of mappingsOf(entry)) {
        if (!elements.some(isPlaceholder)) continue;
        addMapping(this.#tailoring, prefix, String.fromCodePoint(codePoint) + suffix, elements.map(resolve), this.#run);
      }
    }
  }

  #putComposedSpellings(prefix: string, text: string, elements: Elements): void {
    const [prefixes, texts] = [this.#equivalents.spellings(prefix), this.#equivalents.spellings(text)];
    limitSpellings(prefixes.length * texts.length);
    for (const eachPrefix of prefixes) {
      for (const eachText of texts) {
        if (eachPrefix !== prefix || eachText !== text) this.#put(eachPrefix, eachText, elements);
      }
    }
  }

  /** Tells whether it was needed. A needless contraction would not be harmless: it could hide an overlapping one. */
  #put(prefix: string, text: string, elements: Elements): boolean {
    const first = codePointAt(text, 0);
    if (isSyllable(first) || areSame(elements, this.read(prefix, text))) return false;
    // Contractions, prefixes and expansions take more memory, and count for more.
    this.#size += [...prefix, ...text].length + (elements.length >> 1);
    if (this.#size > MAX_SIZE) throw overLimit(`[rules] pass the limit of ${MAX_SIZE} mapped characters; tailor fewer`);
    // An entry's prefixes are searched one by one, here and again when placeholders are replaced.
    this.#run.budget.spend(STEPS_PER_LOOKUP + 4 * (this.#tailoring.mappings.get(first)?.prefixed?.length ?? 0));
    addMapping(this.#tailoring, prefix, text, elements, this.#run);
    return true;
  }
}
