import type { Elements } from './elements.ts';

/** A trie of the code points that follow the first one of a contraction. */
export interface Branch {
  elements?: Elements;
  next?: Map<number, Branch>;
}

/** The mappings that start with one code point. The entry itself is the trie of those without a prefix. */
export interface Entry extends Branch {
  elements: Elements;
  /** The mappings that hold only after a certain text, with the longest text first. */
  prefixed?: [prefix: string, mappings: Branch][];
}

/** Maps `prefix|first suffix` in the entry of `first`, in place of any earlier mapping of the same. */
export function putMapping(entry: Entry, prefix: string, suffix: string, elements: Elements): void {
  let branch = prefix === '' ? entry : branchAfter(entry, prefix);
  for (const character of suffix) {
    const codePoint = character.codePointAt(0) as number;
    branch.next ??= new Map();
    const child = branch.next.get(codePoint) ?? {};
    branch.next.set(codePoint, child);
    branch = child;
  }
  branch.elements = elements;
}

function branchAfter(entry: Entry, prefix: string): Branch {
  entry.prefixed ??= [];
  const found = entry.prefixed.find(([text]) => text === prefix);
  if (found) return found[1];
  const branch: Branch = {};
  const shorter = entry.prefixed.findIndex(([text]) => text.length < prefix.length);
  entry.prefixed.splice(shorter < 0 ? entry.prefixed.length : shorter, 0, [prefix, branch]);
  return branch;
}

/** Every mapping of an entry, the code point's own (with no prefix and no suffix) first. */
export function mappingsOf(entry: Entry): [prefix: string, suffix: string, elements: Elements][] {
  const mappings: [string, string, Elements][] = [];
  const pending = [['', entry] as const, ...(entry.prefixed ?? [])].map(
    ([prefix, branch]): [string, string, Branch] => [prefix, '', branch],
  );
  for (const [prefix, suffix, { elements, next }] of pending) {
    if (elements) mappings.push([prefix, suffix, elements]);
    for (const [codePoint, child] of next ?? [])
      pending.push([prefix, suffix + String.fromCodePoint(codePoint), child]);
  }
  return mappings;
}
