import type { VNode } from 'preact';
import type { LintResponse, Problem } from '../../engine/diagnose/lint/index.ts';
import { readIndex } from '../index-body.ts';
import { lintedIndex } from '../linted-index.ts';
import { requestOf } from '../requests.ts';
import type { State, ViewProps } from '../state.ts';
import { Card, Notice, TextArea } from '../ui/controls.tsx';
import { counted } from '../ui/counted.ts';
import { IndexEditor } from '../ui/index-editor.tsx';
import { Outcome, Verdict } from './outcome.tsx';
import { useAnswer } from './use-answer.ts';

const SEVERITIES = [
  { severity: 'error', title: 'Errors', noun: 'error' },
  { severity: 'warning', title: 'Warnings', noun: 'warning' },
  { severity: 'info', title: 'Notes', noun: 'note' },
] as const;

export function LintView({ state, update }: ViewProps): VNode {
  const shown = { ...state, index: lintedIndex(state) };
  const edit = (change: Partial<State>): void => update({ ...change, lint: { ...state.lint, example: false } });
  const index = readIndex(shown.index);
  const { path, body } = requestOf(shown);
  const isEmpty = !('settings' in body || 'mappings' in body);
  const answer = useAnswer<LintResponse>(path, index.error || isEmpty ? undefined : body);

  return (
    <div class="columns lint">
      <div class="stack">
        <IndexEditor open state={shown} update={edit} />
        <Notice>
          {shown.index !== state.index && 'These settings are an example. Mend them, or paste your own over them.'}
        </Notice>
        <Card>
          <TextArea
            label="Sample text (optional)"
            hint="Some faults show only when a text runs through the analyzers."
            rows={2}
            value={state.lint.text}
            onChange={(text) => update({ lint: { ...state.lint, text } })}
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
        {line !== null && <small>line {line} of its rules</small>}
        <span class={`badge ${severity}`}>{code}</span>
      </div>
      <p>{message}</p>
    </li>
  );
}
