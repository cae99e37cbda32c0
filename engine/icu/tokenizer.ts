import { defineTokenizer } from '../component/define.ts';
import { list } from '../component/options.ts';
import { lazy } from '../lazy.ts';
import { ChunksMissing, together } from '../packs/reader.ts';
import { type Attribute, TERM_FREQUENCY } from '../pipeline/attributes.ts';
import { MAX_SPANNED_LENGTH, Spans } from '../pipeline/spans.ts';
import type { Run, Tokenizer } from '../pipeline/stage.ts';
import { createStream, type Token, type TokenStream } from '../pipeline/token.ts';
import { copyUnits } from '../text/code-units.ts';
import { isWhitespace } from '../text/unicode.ts';
import {
  CHARACTERS,
  CHARACTERS_CHUNK,
  type Characters,
  RULES,
  RuleChunk,
  Script,
  type ScriptMorphology,
} from './breaks/model.ts';
import { PACK } from './breaks/pack.generated.ts';
import { phraseEnd, phraseStart, writingOf } from './breaks/phrases.ts';
import { readRuleFiles, type Tailorings } from './breaks/rule-files.ts';
import { type ScriptRun, scriptRunAt } from './breaks/script-runs.ts';
import { Segmenter } from './breaks/segmenter.ts';
import { SpanWriter } from './breaks/span-writer.ts';
import { isEmoji, Type, typeOfStatus } from './breaks/token-types.ts';
import { Writing } from './dictionaries/characters.ts';
import { Dictionaries, wantDictionaries } from './dictionaries/index.ts';
import type { Passage } from './passage.ts';

/** A quirk: Lucene shows ICU only a buffer of text at a time, so a word may be cut at its edge. */
const WINDOW_SIZE = 4096;

const sharedWriter = lazy(() => new SpanWriter());

const CHUNKS = [CHARACTERS_CHUNK, RuleChunk.words, RuleChunk.chineseAndJapanese];

const SCRIPT: Attribute = ({ morphology }) => ({
  script: morphology?.kind === 'script' ? (morphology as ScriptMorphology).script : 'Common',
});

export const icuTokenizer = defineTokenizer({
  name: 'icu_tokenizer',
  summary: 'Splits text into words by the rules of Unicode, with dictionaries for scripts that use no spaces.',
  options: { rule_files: list([]) },
  attributes: [TERM_FREQUENCY, SCRIPT],
  compile: ({ rule_files }, context) => readRuleFiles(rule_files, context),
  create(tailorings): Tokenizer {
    const tokenizer: Tokenizer = (text, run) => {
      const found = scan(text, tailorings, run);
      return found instanceof Spans ? found.toStream(text) : found;
    };
    return Object.assign(tokenizer, { scan: (text: string, run: Run) => scan(text, tailorings, run) });
  },
});

function scan(text: string, tailorings: Tailorings, run: Run): Spans | TokenStream {
  try {
    return scanWindows(text, tailorings, run);
  } catch (error) {
    // Learning all that a text needs takes a pass over it, which only a missing chunk makes worth while.
    if (error instanceof ChunksMissing) together([wantRules, wantDictionaries], (want) => want(text, run));
    throw error;
  }
}

/** Gives spans, unless the text is too long for them or a token is cut at a window's edge. */
function scanWindows(text: string, tailorings: Tailorings, run: Run): Spans | TokenStream {
  const writer = sharedWriter();
  const { spans } = writer;
  const finder = new WordFinder(tailorings, run, writer);
  const stream = createStream([], text.length);
  const { tokens } = stream;
  writer.restartAt(0);
  for (let start = 0; start < text.length; ) {
    const readTo = Math.min(start + WINDOW_SIZE, text.length);
    const end = readTo - start === WINDOW_SIZE ? afterLastSpace(text, start, readTo) : readTo;
    if (end - writer.origin > MAX_SPANNED_LENGTH) writer.drainInto(tokens, text, start);
    finder.addWindow(text, start, end);
    writer.endWindow(readTo);
    run.budget.holdTokens(tokens.length + spans.count);
    if (spans.count > 0 && writer.origin + spans.endOf(spans.count - 1) === start + WINDOW_SIZE) {
      writer.drainInto(tokens, text, end);
      stream.cutTokens = (stream.cutTokens ?? new Set<Token>()).add(tokens[tokens.length - 1]);
    }
    start = end;
  }
  if (writer.origin === 0) return spans;
  writer.drainInto(tokens, text, text.length);
  return stream;
}

/** They are small, so all are read whatever the text. */
function wantRules(_text: string, { packs }: Run): void {
  packs.want(PACK, CHUNKS);
}

/** Where a full window ends: after its last white space, if it has any. */
function afterLastSpace(text: string, start: number, end: number): number {
  for (let index = end; index > start; index--) if (isWhitespace(text.charCodeAt(index - 1))) return index;
  return end;
}

/** Finds the spans of one text, window by window. */
class WordFinder {
  readonly #writer: SpanWriter;
  readonly #tailorings: Tailorings;
  readonly #run: Run;
  readonly #characters: Characters;
  readonly #segmenters: (Segmenter | undefined)[] = [];
  readonly #dictionaries: Dictionaries;

  constructor(tailorings: Tailorings, run: Run, writer: SpanWriter) {
    this.#writer = writer;
    this.#tailorings = tailorings;
    this.#run = run;
    this.#dictionaries = new Dictionaries(run);
    this.#characters = run.packs.chunk(PACK, CHARACTERS_CHUNK, CHARACTERS);
    writer.morphologies = this.#characters.morphologies;
  }

  addWindow(text: string, from: number, to: number): void {
    const { origin } = this.#writer;
    const { units } = this.#writer.spans;
    const window: Passage = { text: text.slice(origin, to), units };
    if (from === origin) copyUnits(window.text, units);
    else copyUnits(text.slice(from, to), units.subarray(from - origin));
    for (let start = from - origin; start < to - origin; ) {
      const scriptRun = scriptRunAt(window, start, this.#characters);
      this.#addRun(window, scriptRun);
      start = scriptRun.end;
    }
  }

  #segmenterFor(script: number): Segmenter {
    const chunk = script === Script.japanese ? RuleChunk.chineseAndJapanese : RuleChunk.words;
    const { packs, budget } = this.#run;
    this.#segmenters[script] ??= new Segmenter(this.#tailorings.get(script) ?? packs.chunk(PACK, chunk, RULES), budget);
    return this.#segmenters[script];
  }

  #addRun(window: Passage, { script, start: first, end: limit }: ScriptRun): void {
    const segmenter = this.#segmenterFor(script);
    const writing = writingOf(script);
    const hasPhrases = writing !== Writing.none && !this.#tailorings.has(script);
    segmenter.reset();
    for (let start = first; start < limit; ) {
      if (hasPhrases) start = this.#addPhrases(window.units, start, limit, writing, script);
      if (start < limit) start = this.#addSegment(window, start, limit, segmenter, script);
    }
  }

  /** Adds the words of as many phrases as follow `from`, and gives the end of the last. */
  #addPhrases(units: Uint16Array, from: number, limit: number, writing: number, script: number): number {
    for (let boundary = from; ; ) {
      const start = phraseStart(units, boundary);
      const end = phraseEnd(units, start, limit, writing);
      if (end === start) return boundary;
      const starts = [start];
      this.#dictionaries.divideLetters(units, start, end, writing, starts);
      this.#writer.addWords(starts, end, Type.alphanum, script);
      boundary = end;
    }
  }

  /** Adds the words of the segment that the rules find at `start`, and gives its end. */
  #addSegment(window: Passage, start: number, limit: number, segmenter: Segmenter, script: number): number {
    const end = segmenter.next(window, start, limit);
    const type = typeOfStatus(segmenter.status, script);
    const { dictionaryStart } = segmenter;
    const laterStarts = end - dictionaryStart > 1 ? this.#dictionaries.divide(window, dictionaryStart, end) : undefined;
    const firstEnd = laterStarts?.length ? laterStarts[0] : end;
    // No dictionary's writing has an emoji, so only the first word can start with one.
    const firstType = isEmoji(window, start, firstEnd, this.#characters.emoji) ? Type.emoji : type;
    if (firstType !== Type.none) this.#writer.add(start, firstEnd, firstType, script);
    if (laterStarts?.length && type !== Type.none) this.#writer.addWords(laterStarts, end, type, script);
    return end;
  }
}
