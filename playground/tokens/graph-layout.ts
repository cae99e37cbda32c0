import type { Token } from './token.ts';

/** The room between a node's centre and the labels beside it, in which arcs bend. */
export const BEND = 22;
const GAP_WIDTH = 76;

export interface Arc {
  readonly token: Token;
  readonly left: number;
  readonly right: number;
  /** Lane 0 is the line of the nodes. Those above it are negative. */
  readonly lane: number;
}

interface GraphLayout {
  readonly nodes: readonly { position: number; x: number }[];
  readonly arcs: readonly Arc[];
  /** Where no token leads on from a position. */
  readonly gaps: readonly { left: number; right: number; size: number }[];
}

const endOf = (token: Token): number => token.position + (token.positionLength ?? 1);

/** Spaces the positions so that every label fits, and gives arcs that share a stretch lanes of their own. */
export function layOutGraph(tokens: readonly Token[], widthOf: (token: Token) => number): GraphLayout {
  const positions = [...new Set([0, ...tokens.flatMap((token) => [token.position, endOf(token)])])].sort(
    (a, b) => a - b,
  );
  const columns = new Map(positions.map((position, column) => [position, column]));
  const spans = tokens.map((token) => ({
    token,
    from: columns.get(token.position) ?? 0,
    to: columns.get(endOf(token)) ?? 0,
  }));
  const starts = new Set(spans.map(({ from }) => from));
  const arriving = Map.groupBy(spans, ({ to }) => to);

  const xs = [0];
  const gaps = [];
  for (let column = 1; column < positions.length; column++) {
    const left = xs[column - 1];
    const isGap = !starts.has(column - 1);
    const needs = (arriving.get(column) ?? []).map(({ token, from }) => xs[from] + widthOf(token) + 2 * BEND);
    xs.push(Math.max(left + (isGap ? GAP_WIDTH : 2 * BEND), ...needs));
    if (isGap) gaps.push({ left, right: xs[column], size: positions[column] - positions[column - 1] });
  }

  // Short arcs go first, so that longer ones pass around them.
  const above = positions.map(() => 0);
  const below = positions.map(() => 0);
  const onLine = new Set<number>();
  const arcs = spans
    .toSorted((a, b) => a.to - a.from - (b.to - b.from))
    .map(({ token, from, to }) => {
      const arc = { token, left: xs[from], right: xs[to] };
      if (to === from + 1 && !onLine.has(from)) {
        onLine.add(from);
        return { ...arc, lane: 0 };
      }
      const [up, down] = [above, below].map((side) => Math.max(...side.slice(from, to)) + 1);
      if (up <= down) above.fill(up, from, to);
      else below.fill(down, from, to);
      return { ...arc, lane: up <= down ? -up : down };
    });

  return { nodes: positions.map((position, column) => ({ position, x: xs[column] })), arcs, gaps };
}
