import { defineFilter } from '../component/define.ts';
import { file, list } from '../component/options.ts';
import { readRules } from '../component/rules.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { PART_OF_SPEECH } from './attributes.ts';
import { japaneseMorphology } from './morphology.ts';
import { STOP_TAGS } from './tables.generated.ts';

export const kuromojiPartOfSpeech = defineFilter({
  name: 'kuromoji_part_of_speech',
  summary: 'Drops Japanese tokens by their part of speech: by default particles, auxiliary verbs and symbols.',
  options: { stoptags: list(undefined), stoptags_path: file() },
  async compile({ stoptags, stoptags_path }, context): Promise<ReadonlySet<string>> {
    const given = await readRules(context, stoptags, stoptags_path);
    return new Set(given?.map(({ text }) => text) ?? STOP_TAGS.split('\n'));
  },
  create: (stopTags) =>
    keepTokens((token) => {
      const tag = japaneseMorphology(token)?.partOfSpeech ?? null;
      return tag === null || !stopTags.has(tag);
    }),
  attributes: [PART_OF_SPEECH],
});
