// The shapes that most filters have. A filter supplies its rule, and these keep the stream's invariants.
import type { Filter, Run } from './stage.ts';
import type { Token } from './token.ts';

/** Rewrites every term. The result may be remembered, so it must depend on the term alone. */
export function mapTerms(rewrite: (term: string, run: Run) => string): Filter {
  const filter: Filter = (stream, run) => {
    for (const token of stream.tokens) token.term = rewrite(token.term, run);
    return stream;
  };
  return Object.assign(filter, { termRule: { rewrite, sparesKeywords: false } });
}

/** Rewrites every term but the keywords. Its component shows the `KEYWORD` attribute. */
export function stemTerms(stem: (term: string, run: Run) => string): Filter {
  const filter: Filter = (stream, run) => {
    for (const token of stream.tokens) if (!token.keyword) token.term = stem(token.term, run);
    return stream;
  };
  return Object.assign(filter, { termRule: { rewrite: stem, sparesKeywords: true } });
}

/** Drops tokens by a test of the term alone. */
export function keepTerms(keeps: (term: string) => boolean): Filter {
  return Object.assign(
    keepTokens(({ term }) => keeps(term)),
    { termRule: { keeps } },
  );
}

/** Changes every token in place. */
export function eachToken(change: (token: Token, run: Run) => void): Filter {
  return (stream, run) => {
    for (const token of stream.tokens) change(token, run);
    return stream;
  };
}

/** Drops the tokens that fail the test, and leaves a gap where each one stood. */
export function keepTokens(keeps: (token: Token, run: Run) => boolean): Filter {
  return (stream, run) => {
    const kept: Token[] = [];
    let gap = 0;
    for (const token of stream.tokens) {
      if (keeps(token, run)) {
        token.positionIncrement += gap;
        token.stopGap += gap;
        gap = 0;
        kept.push(token);
      } else {
        gap += token.positionIncrement;
      }
    }
    if (kept.at(-1) !== stream.tokens.at(-1)) stream.droppedLast ??= stream.tokens[stream.tokens.length - 1];
    stream.tokens = kept;
    stream.trailingGap += gap;
    return stream;
  };
}

/** Replaces each token by those that `expand` emits for it, within the run's budget. */
export function expandTokens(expand: (token: Token, emit: (token: Token) => void, run: Run) => void): Filter {
  return (stream, run) => {
    const output: Token[] = [];
    let source: Token;
    const emit = (token: Token): void => {
      if (token !== source) run.budget.makeText(token.term.length);
      run.budget.holdTokens(output.push(token));
    };
    for (source of stream.tokens) expand(source, emit, run);
    stream.tokens = output;
    return stream;
  };
}

/** Drops the tokens whose term came before within the scope. A quirk: they leave no gap, so later tokens move up. */
export function dropRepeats(scope: 'value' | 'position'): Filter {
  return (stream) => {
    const kept: Token[] = [];
    const seen = new Set<string>();
    for (const token of stream.tokens) {
      if (scope === 'position' && (token.positionIncrement > 0 || kept.length === 0)) {
        // Most positions hold one token, so a position's first term joins the set only when a second one comes.
        if (seen.size > 0) seen.clear();
      } else {
        if (seen.size === 0 && kept.length > 0) seen.add(kept[kept.length - 1].term);
        if (seen.has(token.term)) continue;
        seen.add(token.term);
      }
      kept.push(token);
    }
    stream.tokens = kept;
    return stream;
  };
}
