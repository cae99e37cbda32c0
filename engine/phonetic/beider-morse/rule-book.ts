// The Beider-Morse rules for one name type and one rule type, which make one chunk of the pack.
import { decodeUtf8 } from '../../encoding.ts';
import { didYouMean, invalid, quote } from '../../errors.ts';
import { lazy } from '../../lazy.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { type SoundRule, SoundRules } from '../sound-rules.ts';

/** A set of languages is a bit mask over `StoredBook.languages`. This one sets no bounds. */
export const ANY_LANGUAGE = -1;
/** The bit for names that the rules never mention. */
export const UNKNOWN_LANGUAGE = 1 << 29;

/** A way to say some letters, and the languages that say them so. */
export type Reading = readonly [text: string, languages: number];
export type ReadingRules = SoundRules<readonly Reading[]>;
export type StoredRules = readonly SoundRule<readonly Reading[]>[];

/** The chunk, as JSON. */
export interface StoredBook {
  /** First those with rules of their own, in the order of `byLanguage`; then those that readings only mention. */
  readonly languages: readonly string[];
  /** A name that holds the pattern can only be of these languages. */
  readonly clues: readonly (readonly [pattern: string, languages: number])[];
  readonly sharedRefinements: StoredRules;
  readonly byLanguage: readonly { readonly spelling: StoredRules; readonly refinements: StoredRules }[];
}

export interface LanguageRules {
  /** From letters to sounds. */
  readonly spelling: ReadingRules;
  /** Passes from sounds to sounds. */
  readonly refinements: readonly ReadingRules[];
}

export class RuleBook {
  readonly #languages: readonly string[];
  readonly #clues: readonly (readonly [pattern: RegExp, languages: number])[];
  readonly #byLanguage: readonly (() => LanguageRules)[];

  constructor({ languages, clues, sharedRefinements, byLanguage }: StoredBook) {
    const shared = new SoundRules(sharedRefinements);
    this.#languages = languages;
    this.#clues = clues.map(([pattern, possible]) => [new RegExp(pattern, 'u'), possible]);
    this.#byLanguage = byLanguage.map(({ spelling, refinements }) =>
      lazy(() => ({
        spelling: new SoundRules(spelling),
        refinements: [shared, new SoundRules(refinements)].filter((rules) => !rules.isEmpty),
      })),
    );
  }

  /** The languages that a name in lower case may be of. */
  guess(name: string): number {
    let languages = (1 << this.#byLanguage.length) - 1;
    for (const [pattern, possible] of this.#clues) {
      if ((languages & possible) !== languages && pattern.test(name)) languages &= possible;
    }
    return languages || ANY_LANGUAGE;
  }

  /** The set of these distinct names. As in the reference, one without rules is a fault only when it stands alone. */
  named(names: readonly string[]): number {
    const known = this.#languages.slice(0, this.#byLanguage.length);
    if (names.length === 1 && !known.includes(names[0])) {
      const mend = didYouMean(names[0], known) || `; use one of ${known.join(', ')}`;
      throw invalid(`[languageset] cannot be ${quote(names[0])} with this [name_type]${mend}`);
    }
    const indices = names.map((name) => this.#languages.indexOf(name));
    return indices.reduce((set, index) => set | (index < 0 ? UNKNOWN_LANGUAGE : 1 << index), 0);
  }

  /** A single language has its own rules, and every other set has those of `any`. */
  rulesFor(languages: number): LanguageRules {
    const index = 31 - Math.clz32(languages);
    const hasOwn = languages === 1 << index && index < this.#byLanguage.length;
    return this.#byLanguage[hasOwn ? index : this.#languages.indexOf('any')]();
  }
}

export const RULE_BOOK: ChunkDecoder<RuleBook> = {
  decode: (bytes) => new RuleBook(JSON.parse(decodeUtf8(bytes))),
  growth: 10,
};
