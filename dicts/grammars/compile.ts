// Turns a grammar into a minimal automaton: Glushkov's positions, the subset construction, then Moore's merging.
import { CODE_POINT_END, type CodePointSet, contains } from '../../engine/text/code-point-set.ts';
import type { EncodedAutomaton } from '../../engine/tokenizers/words/automaton.ts';
import { encodeIntegers, encodeRuns } from '../generated.ts';
import { type Grammar, oneOf, type Pattern, sequence } from './pattern.ts';

/** A place in the grammar that reads one character. */
interface Position {
  readonly reads: CodePointSet;
  readonly followers: Set<number>;
  /** The rule that may end here, from 1, or 0. */
  rule: number;
}

interface State {
  readonly rule: number;
  /** The next state for each class of characters. */
  readonly next: readonly number[];
}

/** Position 0 stands before the text. */
function positionsOf(grammar: Grammar): Position[] {
  const positions: Position[] = [{ reads: [], followers: new Set(), rule: 0 }];

  /** Adds a pattern after these positions, and gives those where it may end. */
  function append(pattern: Pattern, after: readonly number[]): readonly number[] {
    if (typeof pattern === 'string') return append(sequence(...Array.from(pattern, oneOf)), after);
    if (!('kind' in pattern)) {
      for (const previous of after) positions[previous].followers.add(positions.length);
      return [positions.push({ reads: pattern, followers: new Set(), rule: 0 }) - 1];
    }
    if (pattern.kind === 'some') {
      // An entry that reads nothing collects the part's first positions, which its last ones lead back to.
      const entry = positions.push({ reads: [], followers: new Set(), rule: 0 }) - 1;
      const ends = append(pattern.part, [entry]);
      for (const previous of [...after, ...ends]) {
        for (const first of positions[entry].followers) positions[previous].followers.add(first);
      }
      return ends.flatMap((end) => (end === entry ? after : end));
    }
    if (pattern.kind === 'either') return [...new Set(pattern.parts.flatMap((part) => append(part, after)))];
    return pattern.parts.reduce<readonly number[]>((ends, part) => append(part, ends), after);
  }

  Object.values(grammar).forEach((pattern, index) => {
    for (const end of append(pattern, [0])) positions[end].rule = index + 1;
  });
  // An empty match is no match.
  positions[0].rule = 0;
  return positions;
}

/** Numbers the distinct items in the order that they first appear, and gives the first of each kind. */
function classify<Item>(items: readonly Item[], describe: (item: Item, index: number) => unknown) {
  const kindByKey = new Map<string, number>();
  const samples: Item[] = [];
  const kinds = items.map((item, index) => {
    const key = String(describe(item, index));
    if (!kindByKey.has(key)) kindByKey.set(key, samples.push(item) - 1);
    return kindByKey.get(key) as number;
  });
  return { kinds, samples };
}

/** State 0 is dead, and state 1 starts. `alphabet` has one code point of each class. */
function determinize(positions: readonly Position[], alphabet: readonly number[]): State[] {
  const subsets: number[][] = [[], [0]];
  const stateByKey = new Map(subsets.map((subset, state) => [subset.join(), state]));
  const states: State[] = [];
  for (const subset of subsets) {
    const followers = [...new Set(subset.flatMap((at) => [...positions[at].followers]))].sort((a, b) => a - b);
    const next = alphabet.map((codePoint) => {
      const target = followers.filter((at) => contains(positions[at].reads, codePoint));
      if (!stateByKey.has(target.join())) stateByKey.set(target.join(), subsets.push(target) - 1);
      return stateByKey.get(target.join()) as number;
    });
    // Positions are numbered in the order of their rules.
    states.push({ rule: subset.map((at) => positions[at].rule).find((rule) => rule > 0) ?? 0, next });
  }
  return states;
}

function minimize(states: readonly State[]): State[] {
  let groups = classify(states, ({ rule }) => rule);
  for (let count = 0; count < groups.samples.length; ) {
    const { kinds, samples } = groups;
    count = samples.length;
    groups = classify(states, ({ rule, next }) => [rule, next.map((state) => kinds[state])]);
  }
  const { kinds, samples } = groups;
  const ordered = samples.toSorted((a, b) => Math.sign(a.rule) - Math.sign(b.rule));
  return ordered.map(({ rule, next }) => ({ rule, next: next.map((state) => ordered.indexOf(samples[kinds[state]])) }));
}

export function compileGrammar(grammar: Grammar): EncodedAutomaton {
  const positions = positionsOf(grammar);
  const sets = [...new Set(positions.map(({ reads }) => reads))];
  const spanStarts = [...new Set([0, ...sets.flat()])].sort((a, b) => a - b).filter((start) => start < CODE_POINT_END);
  const alphabet = classify(spanStarts, (start) => sets.map((set) => contains(set, start)));
  const states = minimize(determinize(positions, alphabet.samples));

  // Characters that the patterns tell apart may still act alike in every state.
  const columns = classify([...alphabet.samples.keys()], (column) => states.map(({ next }) => next[column]));
  const classes = new Uint8Array(CODE_POINT_END);
  spanStarts.forEach((start, span) => {
    classes.fill(columns.kinds[alphabet.kinds[span]], start, spanStarts[span + 1]);
  });
  return {
    rules: Object.keys(grammar),
    classes: encodeRuns(classes),
    accepts: encodeIntegers(states.map(({ rule }) => rule)),
    transitions: encodeIntegers(states.flatMap(({ next }) => columns.samples.map((column) => next[column]))),
  };
}
