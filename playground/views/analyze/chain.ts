import type { ExpandResponse } from '../../../engine/diagnose/expand.ts';
import type { Explanation } from '../../../engine/pipeline/explain.ts';
import type { Chain, Stage } from '../../state.ts';
import type { StageOutput } from '../../tokens/token.ts';

export function editableChain({ char_filter, tokenizer, filter }: ExpandResponse): Chain {
  const stageOf = (definition: Stage['definition']): Stage => ({ definition });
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
