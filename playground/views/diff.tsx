import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Change, DiffResponse } from '../../engine/diagnose/diff.ts';
import { readDiffSide } from '../diff-side.ts';
import { readIndex } from '../index-body.ts';
import { requestOf } from '../requests.ts';
import type { DiffState, ViewProps } from '../state.ts';
import { SourceText } from '../tokens/source-text.tsx';
import type { Token } from '../tokens/token.ts';
import { TokenRow } from '../tokens/token-row.tsx';
import { Card, Notice, TextArea, TextField } from '../ui/controls.tsx';
import { IndexEditor } from '../ui/index-editor.tsx';
import { analyzerNames, useCatalog } from './catalog.ts';
import { Outcome, Verdict } from './outcome.tsx';
import { useAnswer } from './use-answer.ts';

const PAGE = 25;
const FIRST_CHAIN = '{\n  "tokenizer": "standard",\n  "filter": ["lowercase", "asciifolding"]\n}';

export function DiffView({ state, update }: ViewProps): VNode {
  const { diff } = state;
  const index = readIndex(state.index);
  const [left, right] = [readDiffSide(diff.left), readDiffSide(diff.right)];
  const { path, body } = requestOf(state);
  const unasked =
    (index.error && 'Mend the index settings to compare.') ||
    ((left.error || right.error) && 'Give both analyzers to compare them.') ||
    (/[^\n]/.test(diff.texts) ? '' : 'Add some texts, one a line.');
  const answer = useAnswer<DiffResponse>(path, unasked ? undefined : body);
  const analyzers = analyzerNames(index, useCatalog().catalog);
  const change = (part: Partial<DiffState>): void => update({ diff: { ...diff, ...part } });

  return (
    <div class="columns">
      <div class="stack">
        <SideEditor
          title="Before"
          analyzers={analyzers}
          value={diff.left}
          error={left.error}
          onChange={(typed) => change({ left: typed })}
        />
        <SideEditor
          title="After"
          analyzers={analyzers}
          value={diff.right}
          error={right.error}
          onChange={(typed) => change({ right: typed })}
        />
        <Card>
          <TextArea label="Texts, one a line" rows={7} value={diff.texts} onChange={(texts) => change({ texts })} />
        </Card>
        <IndexEditor state={state} update={update} />
      </div>
      <Outcome answer={answer} unasked={unasked}>
        {(data) => <Changes {...data} />}
      </Outcome>
    </div>
  );
}

interface SideEditorProps {
  readonly title: string;
  readonly analyzers: readonly string[];
  readonly value: string;
  readonly error?: string;
  readonly onChange: (value: string) => void;
}

function SideEditor({ title, analyzers, value, error, onChange }: SideEditorProps): VNode {
  const [isChain, setIsChain] = useState(value.trimStart().startsWith('{'));
  // What was typed in the other form comes back with it.
  const [other, setOther] = useState(isChain ? 'standard' : FIRST_CHAIN);
  const swap = (): void => {
    setIsChain(!isChain);
    setOther(value);
    onChange(other);
  };
  const swapButton = (
    <button type="button" class="quiet" onClick={swap}>
      {isChain ? 'Name an analyzer' : 'Write a chain'}
    </button>
  );
  return (
    <Card title={title} actions={swapButton}>
      {isChain ? (
        <TextArea code label="Chain, as in an _analyze request" rows={5} value={value} onChange={onChange} />
      ) : (
        <TextField label="Analyzer" suggestions={analyzers} value={value} onChange={onChange} />
      )}
      <Notice kind="error">{error}</Notice>
    </Card>
  );
}

function Changes({ changed, total, changed_count, unchanged_count, needs_reindex, reason }: DiffResponse): VNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <>
      <Verdict
        kind={needs_reindex ? 'warning' : 'success'}
        title={needs_reindex ? 'A reindex is needed' : 'These texts need no reindex'}
        reason={reason}
      />
      <dl class="counts">
        {Object.entries({ Texts: total, Changed: changed_count, Unchanged: unchanged_count }).map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      {changed.length > 0 && (
        <Card title="Texts that change">
          <ol class="findings">
            {changed.slice(0, limit).map((entry, at) => (
              <ChangedText key={at} {...entry} />
            ))}
          </ol>
          {changed.length > limit && (
            <button type="button" class="quiet" onClick={() => setLimit(limit + 4 * PAGE)}>
              Show more ({changed.length - limit} left)
            </button>
          )}
        </Card>
      )}
    </>
  );
}

function ChangedText({ text, left, right }: Change): VNode {
  const [lit, setLit] = useState<Token>();
  return (
    <li class="changed-text">
      <SourceText text={String(text)} lit={lit} />
      <small>Before</small>
      <TokenRow tokens={left} onPoint={setLit} />
      <small>After</small>
      <TokenRow tokens={right} against={left} onPoint={setLit} />
    </li>
  );
}
