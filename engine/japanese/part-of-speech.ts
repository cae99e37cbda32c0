import { defineFilter } from '../component/define.ts';
import { file, list } from '../component/options.ts';
import { readRules } from '../component/rules.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { ID_MASK } from '../text/lattice/layout.ts';
import { PART_OF_SPEECH } from './attributes.ts';
import { type JapaneseMorphology, japaneseMorphology } from './morphology.ts';
import { STOP_TAGS } from './tables.generated.ts';

export const kuromojiPartOfSpeech = defineFilter({
  name: 'kuromoji_part_of_speech',
  summary: 'Drops Japanese tokens by their part of speech: by default particles, auxiliary verbs and symbols.',
  options: { stoptags: list(undefined), stoptags_path: file() },
  async compile({ stoptags, stoptags_path }, context): Promise<ReadonlySet<string>> {
    const given = await readRules(context, stoptags, stoptags_path);
    return new Set(given?.map(({ text }) => text) ?? STOP_TAGS.split('\n'));
  },
  create(stopTags) {
    const keeps = ({ partOfSpeech }: JapaneseMorphology): boolean =>
      partOfSpeech === null || !stopTags.has(partOfSpeech);
    // By grammar id, since finding a tag in a set takes longer than making its token.
    const verdicts = new Int8Array(ID_MASK + 1);
    return keepTokens((token) => {
      const word = japaneseMorphology(token);
      if (!word) return true;
      const { grammarId } = word;
      if (grammarId < 0) return keeps(word);
      verdicts[grammarId] ||= keeps(word) ? 1 : -1;
      return verdicts[grammarId] > 0;
    });
  },
  attributes: [PART_OF_SPEECH],
});
