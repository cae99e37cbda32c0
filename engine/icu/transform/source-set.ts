import { type CodePointSet, rangeSet, unionOf } from '../../text/code-point-set.ts';
import { isHighSurrogate, isLowSurrogate } from '../../text/strings.ts';
import { NodeField, NodeKind, RuleField, type RulePass } from './rules/pass.ts';

/** The code points that the keys of a pass match, leaving out the keys that can match nothing. */
export function sourceSet({ code, bucketRules }: RulePass): CodePointSet {
  const nodeSets = new Map<number, CodePointSet>();

  const setOfNode = (node: number): CodePointSet => {
    const start = node + NodeField.items;
    const items = code.subarray(start, start + code[node + NodeField.length]);
    const isSet = code[node + NodeField.kind] === NodeKind.set;
    const set = nodeSets.get(node) ?? (isSet ? Array.from(items) : unionOf([...new Set(setsOf(items))]));
    nodeSets.set(node, set);
    return set;
  };

  function* setsOf(items: Int32Array): Generator<CodePointSet> {
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (item < 0) yield setOfNode(~item);
      else if (items[i + 1] >= 0 && isHighSurrogate(item) && isLowSurrogate(items[i + 1])) {
        yield rangeSet(String.fromCharCode(item, items[++i]).codePointAt(0) as number);
      } else yield rangeSet(item);
    }
  }

  const matched = new Set<CodePointSet>();
  for (const rule of new Set(bucketRules)) {
    const start = rule + RuleField.items + code[rule + RuleField.before];
    const sets = [...setsOf(code.subarray(start, start + code[rule + RuleField.key]))];
    if (sets.every((set) => set.length > 0)) for (const set of sets) matched.add(set);
  }
  return unionOf([...matched]);
}
