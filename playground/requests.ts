// What each view asks of the service, so that a copied command asks the very same.
import type { JsonObject } from '../engine/json.ts';
import { readDiffSide } from './diff-side.ts';
import { readIndex } from './index-body.ts';
import { lintedIndex } from './linted-index.ts';
import type { Chain, Stage, State } from './state.ts';

interface ViewRequest {
  readonly path: string;
  readonly body: JsonObject;
}

export const activeStages = (stages: readonly Stage[]): Stage['definition'][] =>
  stages.filter(({ off }) => !off).map(({ definition }) => definition);

/** The keys with which an `_analyze` body picks this analyzer. */
export function choiceOf(analyzer: string | Chain): JsonObject {
  if (typeof analyzer === 'string') return analyzer ? { analyzer } : {};
  const [charFilters, filters] = [activeStages(analyzer.char_filter), activeStages(analyzer.filter)];
  return {
    ...(charFilters.length > 0 && { char_filter: charFilters }),
    tokenizer: analyzer.tokenizer.definition,
    ...(filters.length > 0 && { filter: filters }),
  };
}

export function requestOf(state: State): ViewRequest {
  const { view, analyze, match, diff, lint, index } = state;
  const { body: shared } = readIndex(view === 'lint' ? lintedIndex(state) : index);
  switch (view) {
    case 'match': {
      const { field, analyzer, searchAnalyzer, text, query, type, operator, slop } = match;
      const choice = field ? { field } : { analyzer, ...(searchAnalyzer && { search_analyzer: searchAnalyzer }) };
      const options = type === 'match_phrase' ? { slop } : ['match', 'query_string'].includes(type) && { operator };
      return { path: '/_analyze/match', body: { ...shared, ...choice, text, query, type, ...options } };
    }
    case 'diff': {
      const texts = diff.texts.split('\n').filter((text) => text !== '');
      return {
        path: '/_analyze/diff',
        body: { ...shared, left: readDiffSide(diff.left).side, right: readDiffSide(diff.right).side, texts },
      };
    }
    case 'lint':
      return { path: '/_analyze/lint', body: { ...shared, ...(lint.text && { text: lint.text }) } };
    default:
      return { path: '/_analyze', body: { ...shared, ...choiceOf(analyze.analyzer), text: analyze.text } };
  }
}
