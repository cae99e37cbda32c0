/**
 * Keys of UTF-16 units, each with an integer, as plain data. Nodes are numbered breadth first, so that a node's
 * children are neighbours, in the order of their units. A node takes 10 bytes.
 */
export interface Trie {
  /** The unit that leads to each node. */
  readonly units: Uint16Array;
  /** The children of `node` run from `firstChild[node]` up to `firstChild[node + 1]`. */
  readonly firstChild: Int32Array;
  /** The value of the key that ends at each node, or `NONE`. */
  readonly values: Int32Array;
  /** A bit for each unit that starts a key, since most places in a text start none. */
  readonly initials: Int32Array;
}

/** The part of a trie that a walk needs. Tries that keep their values in another way have it too. */
export interface Branches {
  readonly units: Uint16Array;
  readonly firstChild: ArrayLike<number>;
}

export const ROOT = 0;

/** Stands for no node, and for no value. */
export const NONE = -1;

/** Values are 32-bit integers other than `NONE`; often they index a list of the caller's. */
export function buildTrie(entries: ReadonlyMap<string, number>): Trie {
  const keys = [...entries.keys()].sort();
  const shared = new Int32Array(keys.length);
  for (let i = 1; i < keys.length; i++) shared[i] = sharedPrefixLength(keys[i - 1], keys[i]);

  const nextNode = levelStarts(keys, shared);
  const nodeCount = nextNode[nextNode.length - 1];
  const units = new Uint16Array(nodeCount);
  const firstChild = new Int32Array(nodeCount + 1);
  const values = new Int32Array(nodeCount).fill(NONE);
  const initials = new Int32Array(((keys.at(-1)?.charCodeAt(0) ?? 0) >>> 5) + 1);
  firstChild[ROOT] = ROOT + 1;
  firstChild[nodeCount] = nodeCount;

  // In sorted order, each key adds the nodes past its shared prefix, and each is the next node of its level.
  keys.forEach((key, i) => {
    let node = ROOT;
    for (let level = shared[i]; level < key.length; level++) {
      node = nextNode[level]++;
      units[node] = key.charCodeAt(level);
      firstChild[node] = nextNode[level + 1];
      if (level === 0) initials[units[node] >>> 5] |= 1 << units[node];
    }
    values[node] = entries.get(key) as number;
  });
  return { units, firstChild, values, initials };
}

function sharedPrefixLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first.charCodeAt(length) === second.charCodeAt(length)) length++;
  return length;
}

/** The first node of each level below the root, and then the number of nodes. */
function levelStarts(keys: readonly string[], shared: Int32Array): Int32Array {
  const starts = new Int32Array(keys.reduce((depth, key) => Math.max(depth, key.length), 0) + 1);
  keys.forEach((key, i) => {
    for (let level = shared[i]; level < key.length; level++) starts[level + 1]++;
  });
  starts[0] = ROOT + 1;
  for (let level = 1; level < starts.length; level++) starts[level] += starts[level - 1];
  return starts;
}

/** Whether any key begins with this unit. */
export function startsKey({ initials }: Trie, unit: number): boolean {
  return unit >>> 5 < initials.length && (initials[unit >>> 5] & (1 << unit)) !== 0;
}

/** One step down from a node: its child by this unit, or `NONE`. */
export function childOf({ units, firstChild }: Branches, node: number, unit: number): number {
  let low = firstChild[node];
  let high = firstChild[node + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (units[middle] === unit) return middle;
    if (units[middle] < unit) low = middle + 1;
    else high = middle;
  }
  return NONE;
}

/** The value of a key, or `NONE`. */
export function lookUp(trie: Trie, key: string): number {
  let node = ROOT;
  for (let i = 0; i < key.length && node !== NONE; i++) node = childOf(trie, node, key.charCodeAt(i));
  return node === NONE ? NONE : trie.values[node];
}

export interface TrieMatch {
  /** The key's value, or `NONE` when no key matches. */
  readonly value: number;
  /** Where the key ends in the text. */
  readonly end: number;
  /** The units walked, which may go far past the match. A caller that tries every start charges them to its budget. */
  readonly walked: number;
}

/** The longest key, other than the empty one, that the text has at `start`. */
export function longestMatch(trie: Trie, text: string, start: number): TrieMatch {
  let value = NONE;
  let end = start;
  let index = start;
  for (let node = ROOT; index < text.length; ) {
    node = childOf(trie, node, text.charCodeAt(index++));
    if (node === NONE) break;
    if (trie.values[node] !== NONE) {
      value = trie.values[node];
      end = index;
    }
  }
  return { value, end, walked: index - start };
}
