// A node of the trie of words is four numbers and then two small maps: from a unit to the child that it leads to, and
// from the key of a word that may follow to the cost of that step. Nodes go by where they start, and costs by index.
import { ABSENT, buildMap, lookUp } from './small-map.ts';

const FOLLOWER_KEY = 0;
const DEFAULT_COST = 1;
const CHILDREN_LENGTH = 2;
const FOLLOWERS_LENGTH = 3;
const HEADER_LENGTH = 4;

/** The follower key of a word that makes no pair with any before it. */
export const FOLLOWS_NONE = 0;

export interface NodeFields {
  /** What the word is called as the second of a pair. */
  readonly followerKey: number;
  /** The cost of a step to any word that it makes no pair with. `ABSENT` where no word ends. */
  readonly defaultCost: number;
  readonly children: readonly (readonly [unit: number, node: number])[];
  readonly followers: readonly (readonly [key: number, cost: number])[];
}

export function encodeNode({ followerKey, defaultCost, children, followers }: NodeFields): number[] {
  const childCells = buildMap(children);
  const followerCells = buildMap(followers);
  return [followerKey, defaultCost, childCells.length, followerCells.length, ...childCells, ...followerCells];
}

export function isWord(nodes: Uint16Array, node: number): boolean {
  return nodes[node + DEFAULT_COST] !== ABSENT;
}

export function followerKeyOf(nodes: Uint16Array, node: number): number {
  return nodes[node + FOLLOWER_KEY];
}

/** The node that a unit leads to, or `ABSENT`. */
export function childOf(nodes: Uint16Array, node: number, unit: number): number {
  return lookUp(nodes, node + HEADER_LENGTH, nodes[node + CHILDREN_LENGTH], unit);
}

/** The cost of a step from a word to the one with this follower key. */
export function stepCostOf(nodes: Uint16Array, node: number, key: number): number {
  const followers = node + HEADER_LENGTH + nodes[node + CHILDREN_LENGTH];
  const cost = lookUp(nodes, followers, nodes[node + FOLLOWERS_LENGTH], key);
  return cost === ABSENT ? nodes[node + DEFAULT_COST] : cost;
}
