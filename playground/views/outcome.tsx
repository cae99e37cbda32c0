import type { ComponentChildren, VNode } from 'preact';
import '../styles/views.css';
import { Notice } from '../ui/controls.tsx';
import type { Answer } from './use-answer.ts';

interface OutcomeProps<T> {
  readonly answer: Answer<T>;
  /** Why nothing was asked, if nothing was. */
  readonly unasked: string;
  readonly children: (data: T) => ComponentChildren;
}

/** A diagnosis, or the error that stands in its place. */
export function Outcome<T>({ answer: { data, error, loading }, unasked, children }: OutcomeProps<T>): VNode {
  return (
    <div class="stack outcome" aria-busy={loading}>
      <Notice kind="error">{error}</Notice>
      {data ? children(data) : !error && <p class="waiting">{loading ? 'Analyzing…' : unasked}</p>}
    </div>
  );
}

const SIGNS = { success: '✓', warning: '!', error: '✕' };

interface VerdictProps {
  readonly kind: keyof typeof SIGNS;
  readonly title: string;
  readonly reason: string;
  readonly children?: ComponentChildren;
}

export function Verdict({ kind, title, reason, children }: VerdictProps): VNode {
  return (
    <section class={`verdict ${kind}`} role="status">
      <span class="verdict-sign" aria-hidden="true">
        {SIGNS[kind]}
      </span>
      <div>
        <div class="row">
          <h2>{title}</h2>
          {children}
        </div>
        <p>{reason}</p>
      </div>
    </section>
  );
}
