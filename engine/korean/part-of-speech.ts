import { defineFilter } from '../component/define.ts';
import { file, list } from '../component/options.ts';
import { badRule, readRules } from '../component/rules.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { koreanMorphology, PART_OF_SPEECH } from './morphology.ts';
import { ENDINGS, findTag, notATag, PARTICLES, SUFFIXES, type Tag } from './tags.ts';

const MODIFIERS: readonly Tag[] = ['IC', 'MAG', 'MAJ', 'MM', 'XPN'];
const MARKS: readonly Tag[] = ['SP', 'SSC', 'SSO', 'SC', 'SE'];
const UNANALYZED: readonly Tag[] = ['UNA', 'NA', 'VSV'];

export const STOP_TAG_OPTIONS = {
  stoptags: list([...ENDINGS, ...PARTICLES, ...SUFFIXES, ...MODIFIERS, ...MARKS, ...UNANALYZED]),
  stoptags_path: file(),
};

export const noriPartOfSpeech = defineFilter({
  name: 'nori_part_of_speech',
  summary: 'Drops Korean tokens by the part of speech that they begin with.',
  options: STOP_TAG_OPTIONS,
  attributes: [PART_OF_SPEECH],
  async compile({ stoptags, stoptags_path }, context) {
    const tags = new Set<Tag>();
    for (const rule of (await readRules(context, stoptags, stoptags_path)) ?? []) {
      const tag = findTag(rule.text);
      if (!tag) throw badRule(rule, `the stop tag ${notATag(rule.text)}`);
      tags.add(tag);
    }
    return tags;
  },
  create: (tags) =>
    keepTokens((token) => {
      const word = koreanMorphology(token);
      return !word || !tags.has(word.leftTag);
    }),
});
