import './styles/shell.css';
import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { messageOf } from './api.ts';
import { asCurl, asIndexSettings } from './copy-as.ts';
import { EXAMPLES } from './examples.ts';
import { decodeState, encodeState } from './share.ts';
import { INITIAL_STATE, type State, VIEWS, type ViewName, type ViewProps } from './state.ts';
import { Notice } from './ui/controls.tsx';
import { CopyButton } from './ui/copy-button.tsx';
import { AnalyzeView } from './views/analyze/index.tsx';
import { DiffView } from './views/diff.tsx';
import { IndicesView } from './views/indices.tsx';
import { LintView } from './views/lint.tsx';
import { MatchView } from './views/match.tsx';

const TABS: Record<ViewName, { title: string; purpose: string; View: (props: ViewProps) => VNode }> = {
  analyze: { title: 'Analyze', purpose: 'See what each stage does to your text.', View: AnalyzeView },
  match: { title: 'Match', purpose: 'Find out why a query does or does not find a text.', View: MatchView },
  diff: { title: 'Diff', purpose: 'See which texts two analyzers treat differently.', View: DiffView },
  lint: { title: 'Lint', purpose: 'Check index settings before they reach a cluster.', View: LintView },
  indices: { title: 'Indices', purpose: 'Load and save your indices and files.', View: IndicesView },
};

interface Page {
  readonly state: State;
  /** The last link or example. A view starts afresh with each, so that no half-typed form outlives its state. */
  readonly opened: { readonly count: number; readonly state: Partial<State> };
}

export function App(): VNode {
  const [{ state, opened }, setPage] = useState<Page>({ state: INITIAL_STATE, opened: { count: 0, state: {} } });
  const [badLink, setBadLink] = useState(false);

  const update = (change: Partial<State>): void => {
    // A late change, from a view that a link or an example has since replaced, must not undo what that brought.
    setPage((page) => ({
      ...page,
      state: { ...page.state, ...change, ...(page.opened !== opened && page.opened.state) },
    }));
    setBadLink(false);
  };
  const open = (change: Partial<State>): void => {
    setPage((page) => ({
      state: { ...page.state, ...change },
      opened: { count: page.opened.count + 1, state: change },
    }));
    setBadLink(false);
  };

  useEffect(() => {
    const follow = async (): Promise<void> => {
      if (!location.hash) return;
      const shared = await decodeState(location.hash);
      if (shared) open(shared);
      else setBadLink(true);
    };
    void follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  const share = async (): Promise<string> => {
    history.replaceState(null, '', await encodeState(state));
    return location.href;
  };

  return (
    <>
      <header class="masthead">
        <div class="page">
          <h1>
            <span class="mark" aria-hidden="true" />
            edge-analyze <span class="muted">playground</span>
          </h1>
          <nav aria-label="Views">
            {VIEWS.map((view) => (
              <button
                key={view}
                type="button"
                aria-current={view === state.view ? 'page' : undefined}
                onClick={() => update({ view })}
              >
                {TABS[view].title}
              </button>
            ))}
          </nav>
        </div>
      </header>
      <main class="page">
        <div class="actions">
          <p class="muted">{TABS[state.view].purpose}</p>
          <div class="row">
            <ExamplePicker onPick={open} />
            {state.view !== 'indices' && (
              <CopyButton label="Copy as curl" text={() => asCurl(state, location.origin)} />
            )}
            {state.view === 'analyze' && <CopyButton label="Copy as settings" text={() => asIndexSettings(state)} />}
            <CopyButton primary label="Copy link" text={share} />
          </div>
        </div>
        {badLink && (
          <Notice kind="warning">This link could not be read. It may have been cut short, so ask for it again.</Notice>
        )}
        <CurrentView key={`${state.view} ${opened.count}`} state={state} update={update} />
      </main>
    </>
  );
}

function ExamplePicker({ onPick }: { readonly onPick: (state: Partial<State>) => void }): VNode {
  const [title, setTitle] = useState('');
  const pick = (picked: string): void => {
    setTitle(picked);
    onPick(EXAMPLES.find((example) => example.title === picked)?.state ?? {});
  };
  return (
    <select aria-label="Examples" value={title} onChange={(event) => pick(event.currentTarget.value)}>
      <option value="">Examples</option>
      {EXAMPLES.map((example) => (
        <option key={example.title}>{example.title}</option>
      ))}
    </select>
  );
}

/** A view that fails leaves the tabs and the examples working. */
function CurrentView(props: ViewProps): VNode {
  const [error] = useErrorBoundary();
  const { View } = TABS[props.state.view];
  if (error)
    return <Notice kind="error">This view cannot be shown: {messageOf(error)}. Pick an example to start again.</Notice>;
  return <View {...props} />;
}
