import { buildTrie, type Trie } from '../../text/trie.ts';
import type { AffixFile, AffixRule } from './affix-file.ts';
import { ALWAYS, ANY_NEIGHBOUR, NEVER, type Side } from './conditions.ts';
import { type FlagSetTable, NO_FLAG } from './flags.ts';

/** The rules of one side, as columns. Those with the same affix are neighbours, in the order of the file. */
export interface AffixTable {
  /** Affixes, read from the word's edge inwards. The rules of value `n` run from `firstRule[n]` to the next one's. */
  readonly affixes: Trie;
  readonly firstRule: Int32Array;
  readonly flags: Uint16Array;
  /** Bits of `Trait`. */
  readonly traits: Uint8Array;
  /** Places in the dictionary's flag sets. */
  readonly continuations: Int32Array;
  /** Indices into the dictionary's conditions, or `ALWAYS`. */
  readonly conditions: Int32Array;
  /** Those of the conditions, which rule out most rules at a glance. */
  readonly neighbours: Int32Array;
  /** Indices into `stripTexts`. */
  readonly strips: Int32Array;
  readonly stripTexts: readonly string[];
}

export const Trait = {
  /** It may stand with other affixes. */
  combines: 1,
  /** Some rule of its side has its flag as a continuation. */
  follows: 2,
  circumfix: 4,
  needsAffix: 8,
} as const;

/** A quirk: the reference never finds an affix with a character beyond the BMP. */
const SURROGATE = /[\ud800-\udfff]/;

export function buildAffixTable(file: AffixFile, side: Side, flagSets: FlagSetTable): AffixTable {
  const { circumfix, needsAffix, onlyInCompound } = file.special;
  const groups = new Map<string, AffixRule[]>();
  for (const rule of file.rules[side]) {
    if (rule.condition === NEVER || continuesWith(rule, onlyInCompound) || SURROGATE.test(rule.affix)) continue;
    const key = side === 'prefix' ? rule.affix : [...rule.affix].reverse().join('');
    const group = groups.get(key);
    if (group) group.push(rule);
    else groups.set(key, [rule]);
  }
  const rules = [...groups.values()].flat();
  let ruleCount = 0;
  const ends = Array.from(groups.values(), ({ length }) => {
    ruleCount += length;
    return ruleCount;
  });

  const following = new Set<number>();
  for (const { continuation } of file.rules[side]) {
    for (let i = 0; i < continuation.length; i++) following.add(continuation.charCodeAt(i));
  }
  const traitsOf = (rule: AffixRule): number =>
    (rule.combines ? Trait.combines : 0) |
    (following.has(rule.flag) ? Trait.follows : 0) |
    (continuesWith(rule, circumfix) ? Trait.circumfix : 0) |
    (continuesWith(rule, needsAffix) ? Trait.needsAffix : 0);

  const stripNumbers = numbered(new Set(rules.map(({ strip }) => strip)));
  return {
    affixes: buildTrie(numbered(groups.keys())),
    firstRule: Int32Array.from([0, ...ends]),
    flags: Uint16Array.from(rules, ({ flag }) => flag),
    traits: Uint8Array.from(rules, traitsOf),
    continuations: Int32Array.from(rules, ({ continuation }) => flagSets.add(continuation)),
    conditions: Int32Array.from(rules, ({ condition }) => condition),
    neighbours: Int32Array.from(rules, ({ condition }) =>
      condition === ALWAYS ? ANY_NEIGHBOUR : file.conditions.conditions[condition].neighbours,
    ),
    strips: Int32Array.from(rules, ({ strip }) => stripNumbers.get(strip) as number),
    stripTexts: [...stripNumbers.keys()],
  };
}

function continuesWith({ continuation }: AffixRule, flag: number): boolean {
  return flag !== NO_FLAG && continuation.includes(String.fromCharCode(flag));
}

function numbered(keys: Iterable<string>): Map<string, number> {
  return new Map(Array.from(keys, (key, index) => [key, index]));
}
