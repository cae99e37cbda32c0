import { defineCharFilter } from '../component/define.ts';
import { file, list } from '../component/options.ts';
import { badRule, type Rule, readRules } from '../component/rules.ts';
import { invalid, quote } from '../errors.ts';
import type { CharFilter } from '../pipeline/stage.ts';
import { TextEditor } from '../pipeline/text-editor.ts';
import { BAD_ESCAPE, decodeEscapes, splitMappingRule } from '../text/mapping-rule.ts';
import { buildTrie, longestMatch, NONE, startsKey, type Trie } from '../text/trie.ts';

interface Mappings {
  /** Each key's value is its place in `replacements`. */
  readonly keys: Trie;
  readonly replacements: readonly string[];
}

/** The reference refuses a longer side. */
const MAX_SIDE_LENGTH = 256;

export const mappingCharFilter = defineCharFilter({
  name: 'mapping',
  summary: 'Replaces strings by rules such as "& => and", taking the longest match at each place.',
  options: { mappings: list(undefined), mappings_path: file() },
  example: { mappings: ['& => and'] },
  normalizer: true,
  async compile({ mappings, mappings_path }, context) {
    const rules = await readRules(context, mappings, mappings_path);
    if (!rules) throw invalid('[mappings] or [mappings_path] is required');
    return compileMappings(rules);
  },
  create: replaceKeys,
});

function compileMappings(rules: readonly Rule[]): Mappings {
  const places = new Map<string, number>();
  const replacements = rules.map((rule, place) => {
    const sides = splitMappingRule(rule.text);
    if (!sides) throw badRule(rule, 'write it on one line, as "text => replacement"');
    const [key, replacement] = sides.map((side) => decodeSide(rule, side));
    if (key === '') throw badRule(rule, 'its left side is empty; write white space as an escape, such as \\u0020');
    const earlier = places.get(key);
    if (earlier !== undefined) {
      throw badRule(
        rule,
        `line ${rules[earlier].line} maps ${quote(key)} already; remove one of the two`,
        rules[earlier],
      );
    }
    places.set(key, place);
    return replacement;
  });
  return { keys: buildTrie(places), replacements };
}

function decodeSide(rule: Rule, side: string): string {
  const decoded = decodeEscapes(side);
  if (decoded === undefined) throw badRule(rule, BAD_ESCAPE);
  if (decoded.length > MAX_SIDE_LENGTH) {
    throw badRule(rule, `a side may have at most ${MAX_SIDE_LENGTH} characters; shorten it, or use pattern_replace`);
  }
  return decoded;
}

function replaceKeys({ keys, replacements }: Mappings): CharFilter {
  return (text, { budget }) => {
    const editor = new TextEditor(text, budget);
    for (let start = 0; start < text.length; start++) {
      if (!startsKey(keys, text.charCodeAt(start))) continue;
      const { value, end, walked } = longestMatch(keys, text, start);
      budget.spend(walked);
      if (value === NONE) continue;
      editor.replace(start, end, replacements[value]);
      start = end - 1;
    }
    return { ...editor.finish(), lazy: true };
  };
}
