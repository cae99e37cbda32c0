import type { VNode } from 'preact';
import type { MatchResponse, Side } from '../../engine/diagnose/match/index.ts';
import { readIndex } from '../index-body.ts';
import { requestOf } from '../requests.ts';
import type { MatchState, ViewProps } from '../state.ts';
import { StageList } from '../tokens/stage-list.tsx';
import { Card, Select, TextArea, TextField } from '../ui/controls.tsx';
import { IndexEditor } from '../ui/index-editor.tsx';
import { analyzerNames, useCatalog } from './catalog.ts';
import { Outcome, Verdict } from './outcome.tsx';
import { useAnswer } from './use-answer.ts';

const QUERY_TYPES = ['match', 'match_phrase', 'query_string', 'term', 'prefix'];

export function MatchView({ state, update }: ViewProps): VNode {
  const { match } = state;
  const index = readIndex(state.index);
  const { path, body } = requestOf(state);
  const answer = useAnswer<MatchResponse>(path, index.error ? undefined : body);
  const analyzers = analyzerNames(index, useCatalog().catalog);
  const change = (part: Partial<MatchState>): void => update({ match: { ...match, ...part } });

  return (
    <>
      <div class="pair">
        <Card title="Document">
          <TextArea label="Text" rows={2} value={match.text} onChange={(text) => change({ text })} />
          <div class="row">
            {(match.field || index.fields.length > 0) && (
              <TextField
                label="Field"
                placeholder="None: pick analyzers"
                suggestions={index.fields}
                value={match.field}
                onChange={(field) => change({ field })}
              />
            )}
            {!match.field && (
              <TextField
                label="Analyzer"
                suggestions={analyzers}
                value={match.analyzer}
                onChange={(analyzer) => change({ analyzer })}
              />
            )}
          </div>
        </Card>
        <Card title="Search">
          <TextArea label="Query" rows={2} value={match.query} onChange={(query) => change({ query })} />
          <div class="row">
            {!match.field && (
              <TextField
                label="Search analyzer"
                placeholder="The same"
                suggestions={analyzers}
                value={match.searchAnalyzer}
                onChange={(searchAnalyzer) => change({ searchAnalyzer })}
              />
            )}
            <Select label="Query type" options={QUERY_TYPES} value={match.type} onChange={(type) => change({ type })} />
            {'operator' in body && (
              <Select
                label="Operator"
                options={['or', 'and']}
                value={match.operator}
                onChange={(operator) => change({ operator })}
              />
            )}
            {'slop' in body && (
              <TextField
                label="Slop"
                placeholder="0"
                value={match.slop ? String(match.slop) : ''}
                onChange={(typed) => change({ slop: Number(typed.replace(/\D/g, '').slice(0, 6)) })}
              />
            )}
          </div>
        </Card>
      </div>
      <Outcome answer={answer} unasked="Mend the index settings to see whether this matches.">
        {({ matches, reason, score, index: indexed, search }) => (
          <>
            <Verdict
              kind={matches ? 'success' : 'error'}
              title={matches ? 'It matches' : 'It does not match'}
              reason={reason}
            >
              {matches && score !== undefined && <span class="badge">score {Number(score.toPrecision(4))}</span>}
            </Verdict>
            <div class="pair">
              <SideCard title="At index time" side={indexed} source={match.text} />
              <SideCard title="At search time" side={search} source={match.query} />
            </div>
          </>
        )}
      </Outcome>
      <IndexEditor state={state} update={update} />
    </>
  );
}

function SideCard({
  title,
  side,
  source,
}: {
  readonly title: string;
  readonly side: Side;
  readonly source: string;
}): VNode {
  return (
    <Card title={title} actions={<code class="analyzer-name">{side.analyzer}</code>}>
      <StageList stages={side.stages} source={source} marked={side.parts_at} />
      {side.parts_at !== undefined && <p class="parting">Text and query part at the marked stage.</p>}
    </Card>
  );
}
