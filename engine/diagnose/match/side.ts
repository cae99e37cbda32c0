import { quote } from '../../errors.ts';
import type { AnalyzedToken } from '../../pipeline/analyze.ts';
import { explain } from '../../pipeline/explain.ts';
import type { Analyzer } from '../../pipeline/stage.ts';
import type { Resources } from '../../settings/resources.ts';

export type SideStage = {
  kind: 'char_filter' | 'tokenizer' | 'filter';
  name: string;
  /** After a char filter: one text for each value. */
  text?: string[];
  tokens?: AnalyzedToken[];
};

/** The text as it is indexed, or the query as it is searched. */
export type Side = {
  analyzer: string;
  stages: SideStage[];
  /** The stage at which this side leaves the other. */
  parts_at?: number;
};

/** A side, and what went into it. */
export interface Trace extends Side {
  readonly role: 'index' | 'search';
  readonly values: readonly string[];
}

export interface Traces {
  readonly index: Trace;
  readonly search: Trace;
}

/** A reason, and the stage that it blames on either side. */
export interface Finding {
  readonly reason: string;
  readonly index?: number;
  readonly search?: number;
}

/** An empty list would ask for every attribute. */
const NO_ATTRIBUTES = [''];
const MAX_LISTED = 8;

/** Shows a built-in analyzer stage by stage too, with the gaps that indexing puts between values. */
export async function stagesOf(
  analyzer: Analyzer,
  values: readonly string[],
  maxTokenCount: number,
  { budget, packs }: Resources,
): Promise<SideStage[]> {
  const opened = { ...analyzer, custom: true, explainGaps: analyzer.gaps };
  const undo = budget.mark();
  const detail = await packs.run(() => {
    undo();
    return explain(opened, values, { attributes: NO_ATTRIBUTES, maxTokenCount }, { budget, packs });
  });
  if (!detail.custom_analyzer) throw new Error('an opened analyzer was explained as a whole');
  const stages: SideStage[] = [
    ...detail.charfilters.map(({ name, filtered_text }) => ({
      kind: 'char_filter' as const,
      name,
      text: filtered_text,
    })),
    { kind: 'tokenizer', ...detail.tokenizer },
    ...detail.tokenfilters.map((stage) => ({ kind: 'filter' as const, ...stage })),
  ];
  return stages.map((stage) => ({ ...stage, name: stage.name.replace(/^__anonymous__/, '') }));
}

export function finalTokens({ stages }: Side): AnalyzedToken[] {
  return stages.at(-1)?.tokens ?? [];
}

export type Offsets = Pick<AnalyzedToken, 'start_offset' | 'end_offset'>;

/** A stage's tokens that come from the same characters as a token of another stage. */
export function tokensAt(
  { tokens = [] }: SideStage,
  { start_offset: start, end_offset: end }: Offsets,
): AnalyzedToken[] {
  return tokens.filter(
    ({ start_offset, end_offset }) =>
      (start_offset < end && start < end_offset) || (start_offset === start && end_offset === end),
  );
}

/** Such as `the index side's filter [stop]`. */
export function nameStage({ role, stages }: Trace, place: number): string {
  return `the ${role} side's ${stages[place].kind.replace('_', ' ')} ${quote(stages[place].name)}`;
}

export function listTerms(terms: Iterable<string>): string {
  const distinct = [...new Set(terms)];
  const more = distinct.length > MAX_LISTED ? ` and ${distinct.length - MAX_LISTED} more` : '';
  return distinct.slice(0, MAX_LISTED).map(quote).join(', ') + more;
}

export function listTokens(tokens: readonly AnalyzedToken[]): string {
  return listTerms(tokens.map(({ token }) => token));
}

/** The stage after which a side has nothing left, if it ends with nothing. */
export function emptiedAt({ stages }: Side): number | undefined {
  const isLeft = ({ text, tokens }: SideStage) => (text ? text.some((value) => value.trim()) : tokens?.length);
  const place = stages.findLastIndex(isLeft) + 1;
  return place < stages.length ? place : undefined;
}
