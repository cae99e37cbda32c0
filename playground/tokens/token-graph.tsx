import type { VNode } from 'preact';
import '../styles/tokens.css';
import { type Arc, BEND, layOutGraph } from './graph-layout.ts';
import { directionOf, labelOf, type PointAt, type Token } from './token.ts';

const MOST_TOKENS = 150;
const LANE = 38;
const MARGIN = 16;
const LABEL_HEIGHT = 24;
const LABEL_PADDING = 7;

let ruler: CanvasRenderingContext2D | null | undefined;

function widthOf({ token }: Token): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return labelOf(token).length * 14;
  // The size is that of `.arc text`.
  ruler.font = `14px ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(ruler.measureText(labelOf(token)).width) + 2 * LABEL_PADDING;
}

function pathOf({ left, right, lane }: Arc): string {
  const y = lane * LANE;
  return `M${left} 0Q${left} ${y} ${left + BEND} ${y}H${right - BEND}Q${right} ${y} ${right} 0`;
}

const classOf = ({ token }: Arc): string => (token.type === 'SYNONYM' ? 'arc synonym' : 'arc');

/** Positions as nodes, and each token as an arc over the positions that it takes. */
export function TokenGraph({
  tokens,
  onPoint,
}: {
  readonly tokens: readonly Token[];
  readonly onPoint?: PointAt;
}): VNode {
  const shown = tokens.slice(0, MOST_TOKENS);
  const { nodes, arcs, gaps } = layOutGraph(shown, widthOf);
  const lanes = arcs.map(({ lane }) => lane);
  const top = Math.min(0, ...lanes) * LANE - MARGIN;
  const height = Math.max(0, ...lanes) * LANE + MARGIN - top;
  const width = nodes[nodes.length - 1].x + 2 * MARGIN;

  return (
    <div class="token-graph" dir={directionOf(shown)}>
      <svg
        role="img"
        aria-label={`A graph of ${arcs.length} tokens`}
        width={width}
        height={height}
        viewBox={`${-MARGIN} ${top} ${width} ${height}`}
      >
        {gaps.map(({ left, right, size }) => (
          <g key={left} class="gap">
            <path d={`M${left} 0H${right}`} />
            <text x={(left + right) / 2} y={-9}>
              {size === 1 ? 'gap' : `gap ×${size}`}
            </text>
          </g>
        ))}
        {arcs.map((arc, at) => (
          <path key={at} class={classOf(arc)} d={pathOf(arc)} />
        ))}
        {arcs.map((arc, at) => (
          <g
            key={at}
            class={classOf(arc)}
            transform={`translate(${(arc.left + arc.right) / 2} ${arc.lane * LANE})`}
            onPointerEnter={() => onPoint?.(arc.token)}
            onPointerLeave={() => onPoint?.(undefined)}
          >
            <rect
              x={-widthOf(arc.token) / 2}
              y={-LABEL_HEIGHT / 2}
              width={widthOf(arc.token)}
              height={LABEL_HEIGHT}
              rx={6}
            />
            <text>{labelOf(arc.token.token)}</text>
          </g>
        ))}
        {nodes.map(({ position, x }) => (
          <g key={position} class="node" transform={`translate(${x} 0)`}>
            <circle r={11} />
            <text>{position}</text>
          </g>
        ))}
      </svg>
      {tokens.length > MOST_TOKENS && (
        <small dir="ltr">
          The first {MOST_TOKENS} of {tokens.length} tokens
        </small>
      )}
    </div>
  );
}
