import { invalid } from '../../errors.ts';
import type { Token } from '../../pipeline/token.ts';
import { checkClauseCount } from './limits.ts';

/** A token on a path. Its increment is that of its position, also where it was stacked. */
export type Step = Pick<Token, 'term' | 'positionIncrement'>;

export interface Edge extends Step {
  readonly from: number;
  readonly to: number;
}

/**
 * The tokens that lie on a path from the first node to the last, in order.
 * A quirk: a token after a gap starts where the gap does, so a stop word inside a graph can cut off or join paths.
 */
export function edgesOf(tokens: readonly Token[]): Edge[] {
  if (tokens[0].positionIncrement === 0)
    throw invalid("the query's first token has no position increment; check the analyzer's filters");
  let position = -1;
  let increment = 1;
  let last = 0;
  const reached = new Set([0]);
  const edges: Edge[] = [];
  for (const { term, positionIncrement, positionLength } of tokens) {
    position += positionIncrement;
    increment = positionIncrement || increment;
    const edge = { term, positionIncrement: increment, from: position - increment + 1, to: position + positionLength };
    last = Math.max(last, edge.to);
    if (!reached.has(edge.from)) continue;
    reached.add(edge.to);
    edges.push(edge);
  }
  const leadsToLast = new Set([last]);
  for (let i = edges.length - 1; i >= 0; i--) if (leadsToLast.has(edges[i].to)) leadsToLast.add(edges[i].from);
  checkClauseCount(leadsToLast.size - 1);
  return edges.filter(({ to }) => leadsToLast.has(to));
}

/** Cuts a graph at the nodes that every path goes through. */
export function sectionsOf(edges: readonly Edge[]): Edge[][] {
  const sections: Edge[][] = [];
  let reach = 0;
  for (const edge of edges) {
    if (edge.from === reach) sections.push([]);
    sections[sections.length - 1].push(edge);
    reach = Math.max(reach, edge.to);
  }
  return sections;
}

/** Whether a section is just tokens on top of one another. */
export function isStack(section: readonly Edge[]): boolean {
  return section.every(({ from }) => from === section[0].from);
}

/** Every way through a graph or a section. Too many are refused before any is made. */
export function pathsOf(edges: readonly Edge[]): Step[][] {
  if (edges.length === 0) return [];
  const leaving = new Map<number, Edge[]>();
  const ways = new Map([[edges[0].from, 1]]);
  for (const edge of edges) {
    const count = (ways.get(edge.to) ?? 0) + (ways.get(edge.from) ?? 0);
    checkClauseCount(count);
    ways.set(edge.to, count);
    if (!leaving.get(edge.from)?.push(edge)) leaving.set(edge.from, [edge]);
  }
  const paths: Step[][] = [];
  const path: Step[] = [];
  const walk = (node: number): void => {
    if (!leaving.has(node)) paths.push([...path]);
    for (const edge of leaving.get(node) ?? []) {
      path.push(edge);
      walk(edge.to);
      path.pop();
    }
  };
  walk(edges[0].from);
  return paths;
}
