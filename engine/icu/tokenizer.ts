import { defineTokenizer } from '../component/define.ts';
import { list } from '../component/options.ts';
import { lazy } from '../lazy.ts';
import { ChunksMissing, together } from '../packs/reader.ts';
import { type Attribute, TERM_FREQUENCY } from '../pipeline/attributes.ts';
import type { Run } from '../pipeline/stage.ts';
import { createStream, createToken, type Token, type TokenStream } from '../pipeline/token.ts';
import { sliceOf } from '../text/code-units.ts';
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
import { readRuleFiles, type Tailorings } from './breaks/rule-files.ts';
import { type ScriptRun, scriptRunAt } from './breaks/script-runs.ts';
import { Segmenter } from './breaks/segmenter.ts';
import { EMOJI, isEmoji, typeOfStatus } from './breaks/token-types.ts';
import { Dictionaries, wantDictionaries } from './dictionaries/index.ts';
import { type Passage, passageOf } from './passage.ts';

/** A quirk: Lucene shows ICU only a buffer of text at a time, so a word may be cut at its edge. */
const WINDOW_SIZE = 4096;

const windowUnits = lazy(() => new Uint16Array(WINDOW_SIZE));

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
  create: (tailorings) => (text, run) => tokenize(text, tailorings, run),
});

function tokenize(text: string, tailorings: Tailorings, run: Run): TokenStream {
  try {
    return tokenizeWindows(text, tailorings, run);
  } catch (error) {
    // Learning all that a text needs takes a pass over it, which only a missing chunk makes worth while.
    if (error instanceof ChunksMissing) together([wantRules, wantDictionaries], (want) => want(text, run));
    throw error;
  }
}

function tokenizeWindows(text: string, tailorings: Tailorings, run: Run): TokenStream {
  const collector = new TokenCollector(tailorings, run);
  const stream = createStream(collector.tokens, text.length);
  for (let start = 0; start < text.length; ) {
    const readTo = Math.min(start + WINDOW_SIZE, text.length);
    const end = readTo - start === WINDOW_SIZE ? afterLastSpace(text, start, readTo) : readTo;
    collector.addWindow(passageOf(text.slice(start, end), windowUnits()), start, readTo);
    const last = stream.tokens.at(-1);
    if (last?.end === start + WINDOW_SIZE) stream.cutTokens = (stream.cutTokens ?? new Set<Token>()).add(last);
    start = end;
  }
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

/** Makes the tokens of one text, window by window. */
class TokenCollector {
  readonly tokens: Token[] = [];
  readonly #tailorings: Tailorings;
  readonly #run: Run;
  readonly #characters: Characters;
  readonly #segmenters: (Segmenter | undefined)[] = [];
  readonly #dictionaries: Dictionaries;
  #offset = 0;
  #readTo = 0;

  constructor(tailorings: Tailorings, run: Run) {
    this.#tailorings = tailorings;
    this.#run = run;
    this.#dictionaries = new Dictionaries(run);
    this.#characters = run.packs.chunk(PACK, CHARACTERS_CHUNK, CHARACTERS);
  }

  addWindow(window: Passage, offset: number, readTo: number): void {
    this.#offset = offset;
    this.#readTo = readTo;
    for (let start = 0; start < window.text.length; ) {
      const scriptRun = scriptRunAt(window, start, this.#characters);
      this.#addRun(window, scriptRun);
      start = scriptRun.end;
    }
    this.#run.budget.holdTokens(this.tokens.length);
  }

  #segmenterFor(script: number): Segmenter {
    const chunk = script === Script.japanese ? RuleChunk.chineseAndJapanese : RuleChunk.words;
    const { packs, budget } = this.#run;
    this.#segmenters[script] ??= new Segmenter(this.#tailorings.get(script) ?? packs.chunk(PACK, chunk, RULES), budget);
    return this.#segmenters[script];
  }

  #addRun(window: Passage, { script, start: first, end: limit }: ScriptRun): void {
    const segmenter = this.#segmenterFor(script);
    segmenter.reset();
    for (let start = first; start < limit; ) {
      const end = segmenter.next(window, start, limit);
      const type = typeOfStatus(segmenter.status, script);
      if (end - segmenter.dictionaryStart > 1) {
        for (const boundary of this.#dictionaries.divide(window, segmenter.dictionaryStart, end)) {
          this.#addSegment(window, start, boundary, type, script);
          start = boundary;
        }
      }
      this.#addSegment(window, start, end, type, script);
      start = end;
    }
  }

  #addSegment(window: Passage, start: number, end: number, ruleType: string | undefined, script: number): void {
    const type = isEmoji(window, start, end, this.#characters.emoji) ? EMOJI : ruleType;
    if (type === undefined) return;
    const token = createToken(sliceOf(window.text, start, end), this.#offset + start, this.#offset + end, type);
    token.morphology = this.#characters.morphologies[script];
    token.stopOffset = this.#readTo;
    this.tokens.push(token);
  }
}
