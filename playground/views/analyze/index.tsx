import '../../styles/analyze.css';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { ExpandResponse } from '../../../engine/diagnose/expand.ts';
import type { Explanation } from '../../../engine/pipeline/explain.ts';
import { readIndex } from '../../index-body.ts';
import { choiceOf } from '../../requests.ts';
import type { AnalyzeState, Chain, ViewProps } from '../../state.ts';
import { StageList } from '../../tokens/stage-list.tsx';
import { Card, Notice, Select, TextArea } from '../../ui/controls.tsx';
import { counted } from '../../ui/counted.ts';
import { IndexEditor } from '../../ui/index-editor.tsx';
import { analyzerNames, useCatalog } from '../catalog.ts';
import { type Answer, useAnswer } from '../use-answer.ts';
import { editableChain, stagesOf } from './chain.ts';
import { ChainBuilder } from './chain-builder.tsx';

const OWN_CHAIN = '(your own chain)';
const BARE_CHAIN: Chain = { char_filter: [], tokenizer: { definition: 'standard' }, filter: [] };

export function AnalyzeView({ state, update }: ViewProps): VNode {
  const { text, analyzer } = state.analyze;
  const change = (part: Partial<AnalyzeState>): void => update({ analyze: { ...state.analyze, ...part } });
  const { catalog, error: catalogError } = useCatalog();
  const index = useMemo(() => readIndex(state.index), [state.index]);
  const isNamed = typeof analyzer === 'string';

  // A look at a named analyzer does not cost the user the chain that they have built.
  const ownChain = useRef(BARE_CHAIN);
  if (!isNamed) ownChain.current = analyzer;

  // A built-in analyzer shows its stages only as a chain.
  const expansion = useAnswer<ExpandResponse>(
    '/_analyze/expand',
    isNamed && !index.error ? { ...index.body, analyzer } : undefined,
  );
  const expanded = expansion.loading ? undefined : expansion.data;
  const choice = isNamed ? (!index.analyzers.includes(analyzer) && expanded) || { analyzer } : choiceOf(analyzer);
  const answer = useAnswer<{ detail: Explanation }>(
    '/_analyze',
    index.error ? undefined : { ...index.body, ...choice, text, explain: true },
  );

  const picked = isNamed ? analyzer : OWN_CHAIN;
  const names = [...new Set([OWN_CHAIN, ...analyzerNames(index, catalog), picked])];
  return (
    <div class="analyze">
      <div class="card analyze-text">
        <TextArea label="Text" rows={2} value={text} onChange={(typed) => change({ text: typed })} />
      </div>
      <div class="stack analyze-setup">
        <Card>
          <div class="row bottom">
            <Select
              label="Analyzer"
              options={names}
              value={picked}
              onChange={(name) => change({ analyzer: name === OWN_CHAIN ? ownChain.current : name })}
            />
            {isNamed && (
              <button
                type="button"
                disabled={!expanded}
                onClick={() => expanded && change({ analyzer: editableChain(expanded) })}
              >
                Expand and edit
              </button>
            )}
          </div>
          <Notice kind="error">{catalogError}</Notice>
          <Notice kind="warning">{!answer.error && expansion.error}</Notice>
          {!isNamed && (
            <ChainBuilder chain={analyzer} catalog={catalog} onChange={(chain) => change({ analyzer: chain })} />
          )}
        </Card>
        <IndexEditor state={state} update={update} />
      </div>
      <Result
        text={text}
        answer={answer}
        error={index.error ? `The index settings cannot be read. ${index.error}` : answer.error}
      />
    </div>
  );
}

interface ResultProps {
  readonly text: string;
  readonly answer: Answer<{ detail: Explanation }>;
  readonly error?: string;
}

function Result({ text, answer: { data, loading }, error }: ResultProps): VNode {
  // Offsets belong to the text that was answered, which lags behind the one being typed.
  const answered = useRef(text);
  if (!loading) answered.current = text;
  const stages = useMemo(() => data && stagesOf(data.detail), [data]);
  const count = stages?.at(-1)?.tokens?.length;

  return (
    <section class="card analyze-result" aria-busy={loading}>
      <header class="card-header">
        <h2 aria-live="polite">{count === undefined ? 'Tokens' : counted(count, 'token')}</h2>
        <div class="row legend" aria-hidden="true">
          {['new', 'changed', 'removed'].map((change) => (
            <span key={change} class={`token ${change}`}>
              <bdi>{change}</bdi>
            </span>
          ))}
        </div>
      </header>
      <Notice kind="error">{error}</Notice>
      {stages && <StageList graph stages={stages} source={answered.current} />}
      {stages && <small>Point at a token to see its span in the source, and select it for its attributes.</small>}
    </section>
  );
}
