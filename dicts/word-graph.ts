import { NO_VALUE, type WordGraph } from '../engine/text/word-graph.ts';

export type Arc = readonly [unit: number, target: number, value: number];

/** Numbers distinct items in the order in which they come. */
export class Numbering<Item> {
  readonly items: Item[] = [];
  readonly #numbers = new Map<string, number>();

  /** The items given here take the first numbers. */
  constructor(...reserved: Item[]) {
    for (const item of reserved) this.numberOf(item);
  }

  /** Items are equal when they print alike. */
  numberOf(item: Item): number {
    const key = String(item);
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.items.push(item) - 1;
      this.#numbers.set(key, number);
    }
    return number;
  }
}

/** The smallest graph of these keys, none of them empty. */
export function buildGraph(values: ReadonlyMap<string, number>): WordGraph {
  const keys = [...values.keys()].sort();
  // Nodes are made from the leaves up, so equal branches have equal arcs, and get one number.
  const nodes = new Numbering<readonly Arc[]>();
  const addBranch = (from: number, to: number, depth: number): number => {
    const arcs: Arc[] = [];
    for (let start = from, end = from; start < to; start = end) {
      const unit = keys[start].charCodeAt(depth);
      while (end < to && keys[end].charCodeAt(depth) === unit) end++;
      const value = keys[start].length === depth + 1 ? values.get(keys[start++]) : undefined;
      arcs.push([unit, addBranch(start, end, depth + 1), value ?? NO_VALUE]);
    }
    return nodes.numberOf(arcs);
  };
  const root = addBranch(0, keys.length, 0);
  return layOutGraph(nodes.items, [root]);
}

export function layOutGraph(nodes: readonly (readonly Arc[])[], roots: readonly number[]): WordGraph {
  const arcs = nodes.flatMap((node) => node.toSorted(([first], [second]) => first - second));
  if (arcs.some(([, , value]) => value > 0xffff)) throw new Error('a value of the graph does not fit in 16 bits');
  return {
    firstChild: startsOf(nodes),
    units: Uint16Array.from(arcs, ([unit]) => unit),
    targets: Uint32Array.from(arcs, ([, target]) => target),
    values: Uint16Array.from(arcs, ([, , value]) => value),
    roots: Uint32Array.from(roots),
  };
}

/** Where each list starts once they are all joined, and then where the last one ends. */
export function startsOf(lists: readonly (readonly unknown[])[]): Uint32Array {
  const starts = new Uint32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) starts[i + 1] = starts[i] + lists[i].length;
  return starts;
}
