import { defineFilter } from '../component/define.ts';
import { file, list } from '../component/options.ts';
import { badRule, type Rule, readRules } from '../component/rules.ts';
import { invalid } from '../errors.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { trimControls } from '../text/strings.ts';

export const stemmerOverride = defineFilter({
  name: 'stemmer_override',
  summary: 'Gives listed words a stem of your choice, and protects it from later stemmers.',
  options: { rules: list(undefined), rules_path: file() },
  example: { rules: ['ran, running => run'] },
  attributes: [KEYWORD],
  async compile({ rules: inline, rules_path }, context) {
    const rules = await readRules(context, inline, rules_path);
    if (!rules) throw invalid('[rules] or [rules_path] is required');
    const stems = new Map<string, string>();
    for (const rule of rules) {
      const { words, stem } = parseRule(rule);
      for (const word of words) if (!stems.has(word)) stems.set(word, stem);
    }
    return stems;
  },
  create: (stems) =>
    eachToken((token, { budget }) => {
      const stem = token.keyword ? undefined : stems.get(token.term);
      if (stem === undefined) return;
      if (stem.length > token.term.length) budget.makeText(stem.length - token.term.length);
      token.term = stem;
      token.keyword = true;
    }),
});

function parseRule(rule: Rule): { words: string[]; stem: string } {
  const sides = rule.text.split('=>');
  if (sides.length !== 2) throw badRule(rule, 'a rule has one =>, as in [ran, running => run]');
  const words = sides[0].split(',').map(trimControls);
  const stem = trimControls(sides[1]);
  if (words.includes('')) throw badRule(rule, 'a word is missing before the =>');
  if (stem === '' || stem.includes(',')) throw badRule(rule, 'exactly one stem must follow the =>');
  return { words, stem };
}
