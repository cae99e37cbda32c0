import type { JsonObject } from '../json.ts';
import { together } from '../packs/reader.ts';
import { type AnalyzedToken, TokenList } from './analyze.ts';
import { type Attribute, BASIC, FRESH_START } from './attributes.ts';
import { runAnalyzer } from './run.ts';
import type { Analyzer, FilteredText, Run } from './stage.ts';
import type { Token, TokenStream } from './token.ts';

export type ExplainedStage = { name: string; tokens: (AnalyzedToken & JsonObject)[] };

/** The `detail` of an `_analyze` response. */
export type Explanation =
  | { custom_analyzer: false; analyzer: ExplainedStage }
  | {
      custom_analyzer: true;
      charfilters: { name: string; filtered_text: string[] }[];
      tokenizer: ExplainedStage;
      tokenfilters: ExplainedStage[];
    };

export interface ExplainOptions {
  /** The attribute keys to show, in any case. None means all. */
  readonly attributes: readonly string[];
  readonly maxTokenCount: number;
}

/** A snapshot lives until the response is written, so it is charged as text: this much, and more for its term. */
const SNAPSHOT_SIZE = 60;
const SNAPSHOT_SIZE_PER_CHARACTER = 6;
/** Even an empty text takes a slot in its list, and quotes in the response. */
const TEXT_SNAPSHOT_SIZE = 8;

/** The same run as `analyze`, with a snapshot after each stage. */
export function explain(analyzer: Analyzer, values: readonly string[], options: ExplainOptions, run: Run): Explanation {
  const wanted = new Set(options.attributes.map((key) => key.toLowerCase()));
  const stages = [analyzer.tokenizer, ...analyzer.filters];
  const gaps = analyzer.custom ? analyzer.explainGaps : analyzer.gaps;
  const lists = stages.map(() => new TokenList(gaps, options.maxTokenCount));
  const charfilters = analyzer.charFilters.map(({ name }) => ({ name, filtered_text: [] as string[] }));

  let seen = new Set([BASIC]);
  const attributes = stages.map((stage) => {
    if (stage.attributes.includes(FRESH_START)) seen = new Set([BASIC]);
    for (const attribute of stage.attributes) seen.add(attribute);
    return [...seen];
  });

  // A quirk: once a text is shown cut short, later char filters are shown at work on what is left.
  let cutText: string | undefined;
  const text = (index: number, whole: FilteredText): void => {
    if (!analyzer.custom) return;
    const filtered = index > 0 && cutText !== undefined ? analyzer.charFilters[index].apply(cutText, run) : whole;
    const shown = filtered.explained?.() ?? filtered.text;
    cutText = shown === whole.text ? undefined : shown;
    run.budget.makeText(TEXT_SNAPSHOT_SIZE + shown.length);
    charfilters[index].filtered_text.push(shown);
  };
  const tokens = (index: number, stream: TokenStream): void => {
    if (!analyzer.custom && index < stages.length - 1) return;
    const first = lists[index].tokens.length;
    lists[index].append(stream);
    stream.tokens.forEach((token, i) => {
      run.budget.makeText(SNAPSHOT_SIZE + token.term.length * SNAPSHOT_SIZE_PER_CHARACTER);
      Object.assign(lists[index].tokens[first + i], describe(token, attributes[index], wanted));
    });
  };
  together(values, (value) => void runAnalyzer(analyzer, value, run, { text, tokens }));

  if (!analyzer.custom) {
    return { custom_analyzer: false, analyzer: { name: analyzer.name, tokens: lists[lists.length - 1].tokens } };
  }
  const [tokenizer, ...tokenfilters] = stages.map(({ name }, i) => ({ name, tokens: lists[i].tokens }));
  return { custom_analyzer: true, charfilters, tokenizer, tokenfilters };
}

function describe(token: Token, attributes: readonly Attribute[], wanted: ReadonlySet<string>): JsonObject {
  const entries = attributes.flatMap((attribute) => Object.entries(attribute(token)));
  const shown = entries.filter(([key]) => wanted.size === 0 || wanted.has(key.toLowerCase()));
  return Object.fromEntries(shown.sort(([a], [b]) => (a < b ? -1 : 1)));
}
