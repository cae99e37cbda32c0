import { passesOf } from './fuse.ts';
import type { OffsetMap } from './offset-map.ts';
import { Spans } from './spans.ts';
import type { FilteredText, LinkedChain, Run } from './stage.ts';
import type { TokenStream } from './token.ts';

/** Sees each stage's output before the next stage changes it. The tokenizer is stage 0 of `tokens`. */
export interface Observer {
  text(charFilterIndex: number, filtered: FilteredText): void;
  tokens(stageIndex: number, stream: TokenStream): void;
}

const STEPS_PER_TOKEN = 4;
/** A char filter takes time even on an empty value. */
const STEPS_PER_CHAR_FILTER = 16;

/** Runs one value through an analyzer. Offsets in the result are those of `value`. */
export function runAnalyzer(analyzer: LinkedChain, value: string, run: Run, observer?: Observer): TokenStream {
  const { charFilters, tokenizer, filters } = analyzer;
  const passes = observer ? filters.map(({ apply }) => ({ apply, stages: 1 })) : passesOf(filters);
  const { budget } = run;
  const madeBefore = budget.textMade;
  const offsetMaps: OffsetMap[] = [];
  let lazyOffsets: OffsetMap | undefined;

  let text = value;
  for (let i = 0; i < charFilters.length; i++) {
    budget.spend(text.length + STEPS_PER_CHAR_FILTER);
    const filtered = charFilters[i].apply(text, run);
    text = filtered.text;
    if (filtered.offsets) offsetMaps.push(filtered.offsets);
    lazyOffsets = filtered.lazy ? filtered.offsets : undefined;
    observer?.text(i, filtered);
  }

  budget.spend(text.length + STEPS_PER_TOKEN);
  const found = (tokenizer.apply.scan ?? tokenizer.apply)(text, run);
  // The first pass may make the tokens itself, unless they must be seen before it.
  const fromSpans = observer ? undefined : passes[0]?.apply.fromSpans;
  let passesDone = 0;
  let stream: TokenStream;
  if (!(found instanceof Spans)) stream = found;
  else if (!fromSpans) stream = found.toStream(text);
  else {
    budget.spend(passes[0].stages * stepsOfStage(found.count, value.length + budget.textMade - madeBefore));
    stream = fromSpans(text, found, run);
    passesDone = 1;
  }
  for (let i = offsetMaps.length - 1; i >= 0; i--) correctOffsets(stream, offsetMaps[i], offsetMaps[i] === lazyOffsets);
  observer?.tokens(0, stream);

  for (let i = passesDone; i < passes.length; i++) {
    const { apply, stages } = passes[i];
    budget.spend(stages * stepsOfStage(stream.tokens.length, value.length + budget.textMade - madeBefore));
    stream = apply(stream, run);
    budget.holdTokens(stream.tokens.length);
    observer?.tokens(i + 1, stream);
  }
  return stream;
}

function stepsOfStage(tokenCount: number, textLength: number): number {
  return (tokenCount + 1) * STEPS_PER_TOKEN + textLength;
}

function correctOffsets(stream: TokenStream, offsets: OffsetMap, isLazy: boolean): void {
  const { tokens, droppedLast } = stream;
  const cutTokens = isLazy ? stream.cutTokens : null;
  // Where a tokenizer reads ahead, many tokens in a row share the offset that it stopped at.
  let lastStop = -1;
  let correctedStop = 0;
  for (const token of droppedLast ? [...tokens, droppedLast] : tokens) {
    const stopsShort = cutTokens?.has(token);
    token.start = offsets.correct(token.start);
    token.end = offsets.correct(token.end, stopsShort);
    if (token.stopOffset !== lastStop) {
      lastStop = token.stopOffset;
      correctedStop = offsets.correct(lastStop);
    }
    token.stopOffset = stopsShort ? offsets.correct(lastStop, true) : correctedStop;
  }
  stream.finalOffset = offsets.correct(stream.finalOffset);
}
