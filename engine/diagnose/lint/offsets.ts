import type { ChainPlan } from '../../component/plan.ts';
import { quote } from '../../errors.ts';
import { withCode } from '../../on-demand.ts';
import { runAnalyzer } from '../../pipeline/run.ts';
import type { LinkedChain, Run } from '../../pipeline/stage.ts';
import type { Token } from '../../pipeline/token.ts';
import { linkChain } from '../../settings/link.ts';
import { isRefusal, labelOf } from './problems.ts';
import type { Subject } from './subject.ts';

/** Words that split in several ways, which is what sends offsets backwards. */
const SAMPLES = [
  'the quick-drying TrailMap x200 model',
  "rack-42 o'neil's 3.5mm_jack",
  'mail ann.lee@example.org/a-b now',
];
const TAG = /<[/!]?[A-Za-z-][^<>]*>/;
const PUNCTUATION = /^[!-/:-@[-`{-~]+$/;

interface Findings {
  readonly backwards?: string;
  readonly markup?: string;
}

/** Runs the caller's texts through an analyzer, and samples too if documents may go through it. */
export async function checkOffsets(
  name: string,
  plan: ChainPlan,
  texts: readonly string[],
  mayIndex: boolean,
  subject: Subject,
): Promise<void> {
  const { context, problems } = subject;
  const label = labelOf('analyzer', name);
  const chain = await withCode(() => linkChain(plan));
  const inspectText = (text: string): Promise<Findings> => context.withPacks((run) => inspect(plan, chain, text, run));

  let goesBackwards = false;
  for (const text of texts) {
    const { backwards, markup } = (await problems.attempt('analysis_fails', label, () => inspectText(text))) ?? {};
    if (markup) problems.add('span_includes_markup', label, markup);
    if (backwards && mayIndex) problems.add('offsets_backwards', label, backwards);
    goesBackwards ||= backwards !== undefined;
  }
  if (goesBackwards || !mayIndex) return;
  for (const text of SAMPLES) {
    // A chain may be made for one kind of text, so its refusal of a sample says nothing.
    const { backwards } = await inspectText(text).catch((error): Findings => {
      if (!isRefusal(error) || context.budget.stepsLeft < 0) throw error;
      return {};
    });
    if (backwards) return problems.add('offsets_backwards', label, backwards, undefined, 'warning');
  }
}

function inspect(plan: ChainPlan, chain: LinkedChain, text: string, run: Run): Findings {
  const faults: (string | undefined)[] = [];
  let markup: string | undefined;
  runAnalyzer(chain, text, run, {
    text() {},
    tokens(stage, { tokens }) {
      faults.push(backwardStep(tokens));
      if (stage === 0) markup = markupInSpans(plan, tokens, text, run);
    },
  });
  const fault = faults.at(-1);
  if (fault === undefined) return { markup };
  const index = faults.lastIndexOf(undefined) + 1;
  const culprit = index === 0 ? undefined : plan.filters[index - 1];
  const stage = culprit ? labelOf('filter', culprit.name) : labelOf('tokenizer', plan.tokenizer.name);
  const mend =
    culprit?.type === 'word_delimiter_graph'
      ? 'set its [adjust_offsets] to false, or put it before the filters that stack tokens'
      : culprit?.type === 'word_delimiter'
        ? 'use [word_delimiter_graph] with [adjust_offsets] false in its place'
        : 'put it before the filters that stack tokens, or use it only in a [search_analyzer]';
  return {
    markup,
    backwards: `indexing ${quote(text)} would fail, since ${stage} sends offsets backwards: ${fault}; ${mend}`,
  };
}

function backwardStep(tokens: readonly Token[]): string | undefined {
  let lastStart = 0;
  for (const { term, start, end } of tokens) {
    if (start < lastStart) return `${quote(term)} starts at ${start}, after a token that starts at ${lastStart}`;
    if (end < start) return `${quote(term)} starts at ${start} but ends at ${end}`;
    lastStart = start;
  }
  return undefined;
}

/** Of a tokenizer's tokens, the first whose span holds a tag or punctuation that a char filter removed. */
function markupInSpans(
  { charFilters, tokenizer }: ChainPlan,
  tokens: readonly Token[],
  text: string,
  run: Run,
): string | undefined {
  if (charFilters.length === 0 || tokenizer.type === 'keyword') return undefined;
  const names = charFilters.map(({ name }) => quote(name)).join(' or ');
  for (const { term, start, end } of tokens) {
    if (end - start <= term.length) continue;
    run.budget.spend(end - start);
    const span = text.slice(start, end);
    const takesTag = TAG.test(span) && !TAG.test(term);
    if (!takesTag && !(span.startsWith(term) && PUNCTUATION.test(span.slice(term.length)))) continue;
    return (
      `the token ${quote(term)} spans ${quote(span)} (${start} to ${end}), with markup that char_filter ${names} removed, ` +
      'so highlights will take it in; strip the markup before indexing, or replace it with a space'
    );
  }
  return undefined;
}
