import type { Explanation } from '../../../engine/pipeline/explain.ts';
import type { Chain, Stage } from '../../state.ts';
import type { StageOutput } from '../../tokens/token.ts';

type Definition = Stage['definition'];

/** A chain as `_analyze` takes it and `_analyze/expand` gives it. */
export type InlineChain = { char_filter: Definition[]; tokenizer: Definition; filter: Definition[] };

export function inlineChain({ char_filter, tokenizer, filter }: Chain): InlineChain {
  const inUse = (stages: readonly Stage[]): Definition[] =>
    stages.filter(({ off }) => !off).map(({ definition }) => definition);
  return { char_filter: inUse(char_filter), tokenizer: tokenizer.definition, filter: inUse(filter) };
}

export function editableChain({ char_filter, tokenizer, filter }: InlineChain): Chain {
  const stageOf = (definition: Definition): Stage => ({ definition });
  return { char_filter: char_filter.map(stageOf), tokenizer: stageOf(tokenizer), filter: filter.map(stageOf) };
}

export function stagesOf(detail: Explanation): StageOutput[] {
  if (!detail.custom_analyzer) return [{ kind: 'analyzer', ...detail.analyzer }];
  return [
    ...detail.charfilters.map(
      ({ name, filtered_text }): StageOutput => ({ kind: 'char_filter', name, text: filtered_text }),
    ),
    { kind: 'tokenizer', ...detail.tokenizer },
    ...detail.tokenfilters.map((stage): StageOutput => ({ kind: 'filter', ...stage })),
  ];
}
