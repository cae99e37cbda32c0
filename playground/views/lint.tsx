import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useAnswer } from '../api.ts';
import { readIndex } from '../index-body.ts';
import { requestOf } from '../requests.ts';
import type { IndexState, ViewProps } from '../state.ts';
import { Card, TextArea } from '../ui/controls.tsx';
import { IndexEditor } from '../ui/index-editor.tsx';
import { counted, Outcome, Verdict } from './outcome.tsx';

interface Problem {
  severity: 'error' | 'warning' | 'info';
  code: string;
  component: string;
  line: number | null;
  message: string;
}
interface LintResponse {
  problems: Problem[];
}

const SEVERITIES = [
  { severity: 'error', title: 'Errors', noun: 'error' },
  { severity: 'warning', title: 'Warnings', noun: 'warning' },
  { severity: 'info', title: 'Notes', noun: 'note' },
] as const;

const EXAMPLE: IndexState = {
  settings: `{
  "settings": {
    "analysis": {
      "filter": {
        "garden": {
          "type": "synonym_graph",
          "synonyms_path": "garden.txt"
        },
        "short": { "type": "length", "max": 20 }
      },
      "analyzer": {
        "tools": {
          "tokenizer": "standard",
          "filter": ["stop", "lowercase", "garden"]
        }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "tools" }
    }
  }
}`,
  files: [{ path: 'garden.txt', text: 'spade, shovel\nstrimmer, string trimmer\nshovel, spade\n' }],
};

export function LintView({ state, update }: ViewProps): VNode {
  useExampleWhileEmpty({ state, update });
  const index = readIndex(state.index);
  const { path, body } = requestOf(state);
  const isEmpty = Object.keys(index.body).length === 0;
  const answer = useAnswer<LintResponse>(path, index.error || isEmpty ? undefined : body);

  return (
    <div class="columns lint">
      <div class="stack">
        <IndexEditor open state={state} update={update} />
        <Card>
          <TextArea
            label="Sample text (optional)"
            hint="Some faults show only when a text runs through the analyzers."
            rows={2}
            value={state.lint.text}
            onChange={(text) => update({ lint: { text } })}
          />
        </Card>
      </div>
      <Outcome
        answer={answer}
        unasked={index.error ? 'Mend the index settings to check them.' : 'Paste index settings to check them.'}
      >
        {(data) => <Problems {...data} />}
      </Outcome>
    </div>
  );
}

/** All views share the settings, so the faulty example leaves with this view unless the user has edited it. */
function useExampleWhileEmpty({ state: { index }, update }: ViewProps): void {
  const latest = useRef(index);
  latest.current = index;
  useLayoutEffect(() => {
    if (index.settings.trim() !== '' || index.files.length > 0) return;
    update({ index: EXAMPLE });
    return () => {
      if (latest.current === EXAMPLE) update({ index });
    };
  }, []);
}

function Problems({ problems }: LintResponse): VNode {
  const groups = SEVERITIES.map((group) => ({
    ...group,
    found: problems.filter(({ severity }) => severity === group.severity),
  })).filter(({ found }) => found.length > 0);
  if (groups.length === 0)
    return <Verdict kind="success" title="All clear" reason="No problems were found in these settings." />;

  const worst = groups[0].severity;
  const reason = {
    error: 'Mend the errors before you use these settings.',
    warning: 'These settings work, but may not do what you mean.',
    info: 'These settings work as they are.',
  }[worst];
  return (
    <>
      <Verdict
        kind={worst === 'info' ? 'success' : worst}
        title={groups.map(({ found, noun }) => counted(found.length, noun)).join(', ')}
        reason={reason}
      />
      {groups.map(({ severity, title, found }) => (
        <Card key={severity} title={title}>
          <ol class="findings">
            {found.map((problem, at) => (
              <ProblemItem key={at} {...problem} />
            ))}
          </ol>
        </Card>
      ))}
    </>
  );
}

function ProblemItem({ severity, code, component, line, message }: Problem): VNode {
  return (
    <li class="problem">
      <div class="row">
        <code class="component">{component}</code>
        {line !== null && <small>line {line}</small>}
        <span class={`badge ${severity}`}>{code}</span>
      </div>
      <p>{message}</p>
    </li>
  );
}
