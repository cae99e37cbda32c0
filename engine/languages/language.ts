import { type AnalyzerComponent, defineAnalyzer, type Part } from '../component/define.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';
import { type Words, wordList } from '../component/word-lists.ts';

/** Stands in a language's chain for the filter that drops its stop words. */
export const STOP = Symbol('stop words');
/** Stands in a language's chain for the filter that marks the words of `stem_exclusion` as keywords. */
export const EXCLUSIONS = Symbol('stem exclusions');

type Stage = Part | typeof STOP | typeof EXCLUSIONS;

const OPTIONS = { ...STOP_OPTIONS, stem_exclusion: wordList() };

export interface Language {
  /** For the catalogue, where the usual sentence would not be true. */
  readonly summary?: string;
  readonly charFilters?: readonly Part[];
  /** `standard` by default. */
  readonly tokenizer?: Part;
  /** The filters before the stemmer; `lowercase` by default. `STOP` and `EXCLUSIONS` come last, unless placed here. */
  readonly before?: readonly Stage[];
  /** The default stop words; the list named after the language by default. */
  readonly stopwords?: Words;
  /** A language of the `stemmer` filter, or the definition of another filter. */
  readonly stemmer?: Part;
  /** The filters after the stemmer. */
  readonly after?: readonly Part[];
  /** A quirk: a few analyzers stem, and yet take no `stem_exclusion`. */
  readonly ignoresExclusions?: boolean;
}

/**
 * Declares the analyzer of a language.
 *
 * @example
 * defineLanguage('german', { before: ['lowercase', STOP, EXCLUSIONS, 'german_normalization'], stemmer: 'light_german' });
 */
export function defineLanguage(name: string, language: Language): AnalyzerComponent {
  const {
    summary = `Drops the stop words of ${name[0].toUpperCase()}${name.slice(1)} text, and stems the rest.`,
    charFilters = [],
    tokenizer = 'standard',
    before = ['lowercase'],
    stopwords = [`_${name}_`],
    stemmer,
    after = [],
    ignoresExclusions = stemmer === undefined,
  } = language;
  return defineAnalyzer({
    name,
    summary,
    options: ignoresExclusions ? (STOP_OPTIONS as typeof OPTIONS) : OPTIONS,
    chain({ stem_exclusion: keywords = [], ...stopOptions }) {
      const unplaced = ([STOP, EXCLUSIONS] as const).filter((stage) => !before.includes(stage));
      const filter = [...before, ...unplaced].flatMap((stage): Part[] => {
        if (stage === STOP) return stopStages(stopOptions, stopwords);
        if (stage === EXCLUSIONS) return keywords.length === 0 ? [] : [{ type: 'keyword_marker', keywords }];
        return [stage];
      });
      if (stemmer !== undefined)
        filter.push(typeof stemmer === 'string' ? { type: 'stemmer', language: stemmer } : stemmer);
      return { char_filter: charFilters, tokenizer, filter: [...filter, ...after] };
    },
  });
}
