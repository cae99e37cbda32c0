// The one table of components. A new component needs its import and one line here.

import { classicAnalyzer } from './analyzers/classic.ts';
import { defaultAnalyzer } from './analyzers/default.ts';
import { fingerprintAnalyzer } from './analyzers/fingerprint.ts';
import { keywordAnalyzer } from './analyzers/keyword.ts';
import { patternAnalyzer } from './analyzers/pattern.ts';
import { simpleAnalyzer } from './analyzers/simple.ts';
import { snowballAnalyzer } from './analyzers/snowball.ts';
import { standardAnalyzer } from './analyzers/standard.ts';
import { stopAnalyzer } from './analyzers/stop.ts';
import { whitespaceAnalyzer } from './analyzers/whitespace.ts';
import { cjkWidthCharFilter } from './char-filters/cjk-width.ts';
import { htmlStripCharFilter } from './char-filters/html-strip.ts';
import { mappingCharFilter } from './char-filters/mapping.ts';
import { patternReplaceCharFilter } from './char-filters/pattern-replace.ts';
import { ikMaxWordAnalyzer } from './chinese/ik/max-word-analyzer.ts';
import { ikMaxWordTokenizer } from './chinese/ik/max-word-tokenizer.ts';
import { ikSmartAnalyzer } from './chinese/ik/smart-analyzer.ts';
import { ikSmartTokenizer } from './chinese/ik/smart-tokenizer.ts';
import { smartcnAnalyzer } from './chinese/smartcn/analyzer.ts';
import { smartcnStop } from './chinese/smartcn/stop.ts';
import { smartcnTokenizer } from './chinese/smartcn/tokenizer.ts';
import type {
  AnalyzerComponent,
  CharFilterComponent,
  FilterComponent,
  TokenizerComponent,
} from './component/define.ts';
import { apostrophe } from './filters/apostrophe.ts';
import { asciifolding } from './filters/asciifolding.ts';
import { cjkBigram } from './filters/cjk-bigram.ts';
import { cjkWidth } from './filters/cjk-width.ts';
import { classic } from './filters/classic.ts';
import { commonGrams } from './filters/common-grams.ts';
import { concatenateGraph } from './filters/concatenate-graph/filter.ts';
import { condition } from './filters/condition.ts';
import { decimalDigit } from './filters/decimal-digit.ts';
import { dictionaryDecompounder } from './filters/decompounders/dictionary.ts';
import { hyphenationDecompounder } from './filters/decompounders/hyphenation.ts';
import { delimitedPayload } from './filters/delimited-payload.ts';
import { delimitedTermFreq } from './filters/delimited-term-freq.ts';
import { edgeNgram } from './filters/edge-ngram.ts';
import { elision } from './filters/elision.ts';
import { fingerprint } from './filters/fingerprint.ts';
import { fixedShingle } from './filters/fixed-shingle.ts';
import { flattenGraph } from './filters/flatten-graph.ts';
import { keep } from './filters/keep.ts';
import { keepTypes } from './filters/keep-types.ts';
import { keywordMarker } from './filters/keyword-marker.ts';
import { keywordRepeat } from './filters/keyword-repeat.ts';
import { kstem } from './filters/kstem.ts';
import { length } from './filters/length.ts';
import { limit } from './filters/limit.ts';
import { lowercase } from './filters/lowercase.ts';
import { minHash } from './filters/min-hash.ts';
import { multiplexer } from './filters/multiplexer.ts';
import { ngram } from './filters/ngram.ts';
import { patternCapture } from './filters/pattern-capture.ts';
import { patternReplace } from './filters/pattern-replace.ts';
import { porterStem } from './filters/porter-stem.ts';
import { predicateTokenFilter } from './filters/predicate-token-filter.ts';
import { removeDuplicates } from './filters/remove-duplicates.ts';
import { reverse } from './filters/reverse.ts';
import { shingle } from './filters/shingle.ts';
import { snowball } from './filters/snowball.ts';
import { stemmer } from './filters/stemmer.ts';
import { stemmerOverride } from './filters/stemmer-override.ts';
import { stop } from './filters/stop.ts';
import { trim } from './filters/trim.ts';
import { truncate } from './filters/truncate.ts';
import { typeAsPayload } from './filters/type-as-payload.ts';
import { unique } from './filters/unique.ts';
import { uppercase } from './filters/uppercase.ts';
import { wordDelimiter } from './filters/word-delimiter/flat.ts';
import { wordDelimiterGraph } from './filters/word-delimiter/graph.ts';
import { kuromojiAnalyzer } from './japanese/analyzer.ts';
import { kuromojiBaseform } from './japanese/base-form.ts';
import { kuromojiCompletion } from './japanese/completion.ts';
import { kuromojiCompletionAnalyzer } from './japanese/completion-analyzer.ts';
import { hiraganaUppercase } from './japanese/hiragana-uppercase.ts';
import { kuromojiIterationMarkCharFilter } from './japanese/iteration-mark.ts';
import { katakanaUppercase } from './japanese/katakana-uppercase.ts';
import { kuromojiNumber } from './japanese/number.ts';
import { kuromojiPartOfSpeech } from './japanese/part-of-speech.ts';
import { kuromojiReadingform } from './japanese/reading-form.ts';
import { kuromojiStemmer } from './japanese/stemmer.ts';
import { jaStop } from './japanese/stop.ts';
import { kuromojiTokenizer } from './japanese/tokenizer.ts';
import { noriAnalyzer } from './korean/analyzer.ts';
import { noriNumber } from './korean/number.ts';
import { noriPartOfSpeech } from './korean/part-of-speech.ts';
import { noriReadingForm } from './korean/reading-form.ts';
import { noriTokenizer } from './korean/tokenizer.ts';
import { arabicAnalyzer } from './languages/arabic/analyzer.ts';
import { arabicNormalization } from './languages/arabic/normalization.ts';
import { arabicStem } from './languages/arabic/stem-filter.ts';
import { armenianAnalyzer } from './languages/armenian/analyzer.ts';
import { basqueAnalyzer } from './languages/basque/analyzer.ts';
import { bengaliAnalyzer } from './languages/bengali/analyzer.ts';
import { bengaliNormalization } from './languages/bengali/normalization.ts';
import { brazilianAnalyzer } from './languages/brazilian/analyzer.ts';
import { brazilianStem } from './languages/brazilian/stem-filter.ts';
import { bulgarianAnalyzer } from './languages/bulgarian/analyzer.ts';
import { catalanAnalyzer } from './languages/catalan/analyzer.ts';
import { cjkAnalyzer } from './languages/cjk/analyzer.ts';
import { chineseAnalyzer } from './languages/cjk/chinese-analyzer.ts';
import { czechAnalyzer } from './languages/czech/analyzer.ts';
import { czechStem } from './languages/czech/stem-filter.ts';
import { danishAnalyzer } from './languages/danish/analyzer.ts';
import { dutchAnalyzer } from './languages/dutch/analyzer.ts';
import { dutchStem } from './languages/dutch/stem-filter.ts';
import { englishAnalyzer } from './languages/english/analyzer.ts';
import { estonianAnalyzer } from './languages/estonian/analyzer.ts';
import { finnishAnalyzer } from './languages/finnish/analyzer.ts';
import { frenchAnalyzer } from './languages/french/analyzer.ts';
import { frenchStem } from './languages/french/stem-filter.ts';
import { galicianAnalyzer } from './languages/galician/analyzer.ts';
import { germanAnalyzer } from './languages/german/analyzer.ts';
import { germanNormalization } from './languages/german/normalization.ts';
import { germanStem } from './languages/german/stem-filter.ts';
import { greekAnalyzer } from './languages/greek/analyzer.ts';
import { hindiAnalyzer } from './languages/hindi/analyzer.ts';
import { hindiNormalization } from './languages/hindi/normalization.ts';
import { hungarianAnalyzer } from './languages/hungarian/analyzer.ts';
import { hunspell } from './languages/hunspell/filter.ts';
import { indicNormalization } from './languages/indic/normalization.ts';
import { indonesianAnalyzer } from './languages/indonesian/analyzer.ts';
import { irishAnalyzer } from './languages/irish/analyzer.ts';
import { italianAnalyzer } from './languages/italian/analyzer.ts';
import { latvianAnalyzer } from './languages/latvian/analyzer.ts';
import { lithuanianAnalyzer } from './languages/lithuanian/analyzer.ts';
import { norwegianAnalyzer } from './languages/norwegian/analyzer.ts';
import { persianAnalyzer } from './languages/persian/analyzer.ts';
import { persianNormalization } from './languages/persian/normalization.ts';
import { persianStem } from './languages/persian/stem-filter.ts';
import { polishAnalyzer } from './languages/polish/analyzer.ts';
import { polishStem } from './languages/polish/stem.ts';
import { polishStop } from './languages/polish/stop.ts';
import { portugueseAnalyzer } from './languages/portuguese/analyzer.ts';
import { romanianAnalyzer } from './languages/romanian/analyzer.ts';
import { romanianNormalization } from './languages/romanian/normalization.ts';
import { russianAnalyzer } from './languages/russian/analyzer.ts';
import { russianStem } from './languages/russian/stem-filter.ts';
import { scandinavianFolding } from './languages/scandinavian/folding.ts';
import { scandinavianNormalization } from './languages/scandinavian/normalization.ts';
import { serbianAnalyzer } from './languages/serbian/analyzer.ts';
import { serbianNormalization } from './languages/serbian/normalization.ts';
import { soraniAnalyzer } from './languages/sorani/analyzer.ts';
import { soraniNormalization } from './languages/sorani/normalization.ts';
import { spanishAnalyzer } from './languages/spanish/analyzer.ts';
import { swedishAnalyzer } from './languages/swedish/analyzer.ts';
import { thaiAnalyzer } from './languages/thai/analyzer.ts';
import { thaiTokenizer } from './languages/thai/tokenizer.ts';
import { turkishAnalyzer } from './languages/turkish/analyzer.ts';
import { ukrainianAnalyzer } from './languages/ukrainian/analyzer.ts';
import { ukrainianLemma } from './languages/ukrainian/lemma.ts';
import { phonetic } from './phonetic/phonetic.ts';
import { synonym } from './synonyms/synonym.ts';
import { synonymGraph } from './synonyms/synonym-graph.ts';
import { charGroupTokenizer } from './tokenizers/char-group.ts';
import { classicTokenizer } from './tokenizers/classic.ts';
import { edgeNgramTokenizer } from './tokenizers/edge-ngram.ts';
import { keywordTokenizer } from './tokenizers/keyword.ts';
import { letterTokenizer } from './tokenizers/letter.ts';
import { lowercaseTokenizer } from './tokenizers/lowercase.ts';
import { ngramTokenizer } from './tokenizers/ngram.ts';
import { pathHierarchyTokenizer } from './tokenizers/path-hierarchy.ts';
import { patternTokenizer } from './tokenizers/pattern.ts';
import { simplePatternTokenizer } from './tokenizers/simple-pattern.ts';
import { simplePatternSplitTokenizer } from './tokenizers/simple-pattern-split.ts';
import { standardTokenizer } from './tokenizers/standard.ts';
import { uaxUrlEmailTokenizer } from './tokenizers/uax-url-email.ts';
import { whitespaceTokenizer } from './tokenizers/whitespace.ts';

function byName<Component extends { readonly name: string }>(components: Component[]): ReadonlyMap<string, Component> {
  return new Map(components.map((component) => [component.name, component]));
}

export const CHAR_FILTERS = byName<CharFilterComponent>([
  cjkWidthCharFilter,
  htmlStripCharFilter,
  mappingCharFilter,
  patternReplaceCharFilter,
  // Japanese
  kuromojiIterationMarkCharFilter,
]);

export const TOKENIZERS = byName<TokenizerComponent>([
  charGroupTokenizer,
  classicTokenizer,
  edgeNgramTokenizer,
  keywordTokenizer,
  letterTokenizer,
  lowercaseTokenizer,
  ngramTokenizer,
  pathHierarchyTokenizer,
  patternTokenizer,
  simplePatternSplitTokenizer,
  simplePatternTokenizer,
  standardTokenizer,
  uaxUrlEmailTokenizer,
  whitespaceTokenizer,
  // Chinese
  ikMaxWordTokenizer,
  ikSmartTokenizer,
  smartcnTokenizer,
  // Japanese
  kuromojiTokenizer,
  // Korean
  noriTokenizer,
  // Languages
  thaiTokenizer,
]);

export const FILTERS = byName<FilterComponent>([
  apostrophe,
  asciifolding,
  cjkBigram,
  cjkWidth,
  classic,
  commonGrams,
  concatenateGraph,
  condition,
  decimalDigit,
  delimitedPayload,
  delimitedTermFreq,
  dictionaryDecompounder,
  edgeNgram,
  elision,
  fingerprint,
  fixedShingle,
  flattenGraph,
  hyphenationDecompounder,
  keep,
  keepTypes,
  keywordMarker,
  keywordRepeat,
  kstem,
  length,
  limit,
  lowercase,
  minHash,
  multiplexer,
  ngram,
  patternCapture,
  patternReplace,
  porterStem,
  predicateTokenFilter,
  removeDuplicates,
  reverse,
  shingle,
  snowball,
  stemmer,
  stemmerOverride,
  stop,
  trim,
  truncate,
  typeAsPayload,
  unique,
  uppercase,
  wordDelimiter,
  wordDelimiterGraph,
  // Chinese
  smartcnStop,
  // Japanese
  hiraganaUppercase,
  jaStop,
  katakanaUppercase,
  kuromojiBaseform,
  kuromojiCompletion,
  kuromojiNumber,
  kuromojiPartOfSpeech,
  kuromojiReadingform,
  kuromojiStemmer,
  // Korean
  noriNumber,
  noriPartOfSpeech,
  noriReadingForm,
  // Languages
  arabicNormalization,
  arabicStem,
  bengaliNormalization,
  brazilianStem,
  czechStem,
  dutchStem,
  frenchStem,
  germanNormalization,
  germanStem,
  hindiNormalization,
  hunspell,
  indicNormalization,
  persianNormalization,
  persianStem,
  polishStem,
  polishStop,
  romanianNormalization,
  russianStem,
  scandinavianFolding,
  scandinavianNormalization,
  serbianNormalization,
  soraniNormalization,
  ukrainianLemma,
  // Phonetic
  phonetic,
  // Synonyms
  synonym,
  synonymGraph,
]);

export const ANALYZERS = byName<AnalyzerComponent>([
  classicAnalyzer,
  defaultAnalyzer,
  fingerprintAnalyzer,
  keywordAnalyzer,
  patternAnalyzer,
  simpleAnalyzer,
  snowballAnalyzer,
  standardAnalyzer,
  stopAnalyzer,
  whitespaceAnalyzer,
  // Chinese
  ikMaxWordAnalyzer,
  ikSmartAnalyzer,
  smartcnAnalyzer,
  // Japanese
  kuromojiAnalyzer,
  kuromojiCompletionAnalyzer,
  // Korean
  noriAnalyzer,
  // Languages
  arabicAnalyzer,
  armenianAnalyzer,
  basqueAnalyzer,
  bengaliAnalyzer,
  brazilianAnalyzer,
  bulgarianAnalyzer,
  catalanAnalyzer,
  chineseAnalyzer,
  cjkAnalyzer,
  czechAnalyzer,
  danishAnalyzer,
  dutchAnalyzer,
  englishAnalyzer,
  estonianAnalyzer,
  finnishAnalyzer,
  frenchAnalyzer,
  galicianAnalyzer,
  germanAnalyzer,
  greekAnalyzer,
  hindiAnalyzer,
  hungarianAnalyzer,
  indonesianAnalyzer,
  irishAnalyzer,
  italianAnalyzer,
  latvianAnalyzer,
  lithuanianAnalyzer,
  norwegianAnalyzer,
  persianAnalyzer,
  polishAnalyzer,
  portugueseAnalyzer,
  romanianAnalyzer,
  russianAnalyzer,
  serbianAnalyzer,
  soraniAnalyzer,
  spanishAnalyzer,
  swedishAnalyzer,
  thaiAnalyzer,
  turkishAnalyzer,
  ukrainianAnalyzer,
]);
