import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import '../styles/tokens.css';
import { SourceText } from './source-text.tsx';
import type { StageOutput, Token } from './token.ts';
import { TokenGraph } from './token-graph.tsx';
import { TokenRow } from './token-row.tsx';

const KINDS = { char_filter: 'char filter', tokenizer: 'tokenizer', filter: 'filter', analyzer: 'analyzer' };

interface StageListProps {
  readonly stages: readonly StageOutput[];
  readonly source: string;
  /** The index of a stage to call out. */
  readonly marked?: number;
  /** Whether the last stage's tokens are also drawn as a graph. */
  readonly graph?: boolean;
}

export function StageList({ stages, source, marked, graph }: StageListProps): VNode {
  const [lit, setLit] = useState<Token>();
  // Pointing at a token redraws the source alone.
  const rows = useMemo(() => {
    const last = stages.at(-1)?.tokens;
    return (
      <>
        {stages.map(({ kind, name, text, tokens }, at) => (
          <li key={at} class={at === marked ? 'stage marked' : 'stage'} aria-current={at === marked}>
            <StageName name={name.replace(/^__anonymous__/, '')} note={KINDS[kind]} />
            {tokens ? (
              <TokenRow tokens={tokens} against={stages[at - 1]?.tokens} onPoint={setLit} />
            ) : (
              <SourceText text={text?.join('\n') ?? ''} />
            )}
          </li>
        ))}
        {graph && last && last.length > 0 && (
          <li class="stage graph">
            <StageName name="Token graph" note="Positions, and the tokens that lead from one to another" />
            <TokenGraph tokens={last} onPoint={setLit} />
          </li>
        )}
      </>
    );
  }, [stages, marked, graph]);

  return (
    <ol class="stages">
      <li class="stage source">
        <StageName
          name="Source"
          note={lit ? `offsets ${lit.start_offset}–${lit.end_offset}` : `length ${source.length}`}
        />
        <SourceText text={source} lit={lit} />
      </li>
      {rows}
    </ol>
  );
}

function StageName({ name, note }: { readonly name: string; readonly note: string }): VNode {
  return (
    <div class="stage-name">
      <bdi>{name.split(/(?<=_)/).flatMap((part, at) => [part, <wbr key={at} />])}</bdi>
      <small>{note}</small>
    </div>
  );
}
