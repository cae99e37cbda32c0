import type { ComponentDescription } from '../../../engine/diagnose/catalog.ts';
import type { ExpandResponse } from '../../../engine/diagnose/expand.ts';
import type { Explanation } from '../../../engine/pipeline/explain.ts';
import type { Chain, Stage } from '../../state.ts';
import type { StageOutput } from '../../tokens/token.ts';

export const nameOf = ({ definition }: Stage): string =>
  typeof definition === 'string' ? definition : String(definition.type);

/** A new stage that works as it is: it has the component's example if its defaults are not enough. */
export function stageFor(name: string, components: readonly ComponentDescription[]): Stage {
  const example = components.find((component) => component.name === name)?.example;
  return { definition: example ? { type: name, ...example } : name };
}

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
