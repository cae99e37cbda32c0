import type { JsonObject } from '../engine/json.ts';

export const VIEWS = ['analyze', 'match', 'diff', 'lint', 'indices'] as const;
export type ViewName = (typeof VIEWS)[number];

export interface Stage {
  /** A component's name, or its options with their `type`. */
  readonly definition: string | JsonObject;
  readonly off?: boolean;
}

export interface Chain {
  readonly char_filter: readonly Stage[];
  readonly tokenizer: Stage;
  readonly filter: readonly Stage[];
}

export interface AnalyzeState {
  readonly text: string;
  /** An analyzer's name, built in or from the index settings, or a chain. */
  readonly analyzer: string | Chain;
}

export interface MatchState {
  /** A field of the index settings. While it is empty, the two analyzers apply. */
  readonly field: string;
  readonly analyzer: string;
  readonly searchAnalyzer: string;
  readonly text: string;
  readonly query: string;
  readonly type: string;
  readonly operator: string;
  readonly slop: number;
}

export interface DiffState {
  /** Each side is an analyzer's name, or a chain in JSON as it was typed. */
  readonly left: string;
  readonly right: string;
  /** One text a line. */
  readonly texts: string;
}

interface LintState {
  /** Whether an example stands in for empty index settings. The first edit ends that. */
  readonly example: boolean;
  readonly text: string;
}

export interface IndexFile {
  readonly path: string;
  readonly text: string;
}

export interface IndexState {
  /** As the user typed or pasted it, so it may be unreadable. */
  readonly settings: string;
  readonly files: readonly IndexFile[];
}

/** Plain JSON, and all of it goes into a share link, so it never holds the key. */
export interface State {
  readonly view: ViewName;
  readonly analyze: AnalyzeState;
  readonly match: MatchState;
  readonly diff: DiffState;
  readonly lint: LintState;
  readonly index: IndexState;
}

export interface ViewProps {
  readonly state: State;
  readonly update: (change: Partial<State>) => void;
}

export const INITIAL_STATE: State = {
  view: 'analyze',
  analyze: {
    text: 'The <b>Café’s</b> owners were roasting beans',
    analyzer: {
      char_filter: [{ definition: 'html_strip' }],
      tokenizer: { definition: 'standard' },
      filter: ['lowercase', 'asciifolding', 'stop', 'kstem'].map((definition) => ({ definition })),
    },
  },
  match: {
    field: '',
    analyzer: 'english',
    searchAnalyzer: 'standard',
    text: 'Running shoes for wet trails',
    query: 'running',
    type: 'match',
    operator: 'or',
    slop: 0,
  },
  diff: {
    left: 'standard',
    right: 'english',
    texts: 'Running shoes for wet trails\nThe baker’s ovens\nred wool scarf',
  },
  lint: { example: true, text: '' },
  index: { settings: '', files: [] },
};
