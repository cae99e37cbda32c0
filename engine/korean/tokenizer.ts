import type { CompileContext } from '../component/context.ts';
import { defineTokenizer } from '../component/define.ts';
import { boolean, choice, file, list } from '../component/options.ts';
import { badRule, readRules } from '../component/rules.ts';
import { invalid } from '../errors.ts';
import { TERM_FREQUENCY } from '../pipeline/attributes.ts';
import { createStream } from '../pipeline/token.ts';
import { openDictionary } from '../text/lattice/dictionary.ts';
import { buildLexicon, type Lexicon } from '../text/lattice/lexicon.ts';
import { searchLattice } from '../text/lattice/search.ts';
import { compileMecabDictionary } from './mecab-dictionary.ts';
import { PART_OF_SPEECH, READING } from './morphology.ts';
import { PACK } from './pack.generated.ts';
import { DECOMPOUND_MODES, KoreanSegmenter } from './segmenter.ts';
import { parseUserDictionary } from './user-dictionary.ts';

/** The options that the analyzer has too. */
export const WORD_OPTIONS = {
  decompound_mode: choice(DECOMPOUND_MODES, 'discard'),
  user_dictionary: file(),
  user_dictionary_rules: list(undefined),
  /** Elasticsearch needs it to drop a user's repeated words. The reference always drops them, and so do we. */
  lenient: boolean(false),
  mecab_dictionary: file(),
};

async function readUserWords(
  context: CompileContext,
  inline: readonly string[] | undefined,
  path: string | undefined,
): Promise<Lexicon | undefined> {
  if (inline !== undefined && path !== undefined) {
    throw invalid('[user_dictionary] and [user_dictionary_rules] cannot both be set; keep one of them');
  }
  const entries = parseUserDictionary((await readRules(context, inline, path)) ?? [], (rule, cause) => {
    throw badRule(rule, cause);
  });
  return entries.length === 0 ? undefined : buildLexicon(entries);
}

export const noriTokenizer = defineTokenizer({
  name: 'nori_tokenizer',
  summary: 'Splits Korean text into morphemes, with the mecab-ko-dic dictionary.',
  options: { ...WORD_OPTIONS, discard_punctuation: boolean(true) },
  attributes: [TERM_FREQUENCY, PART_OF_SPEECH, READING],
  compile: async (options, context) => ({
    mode: options.decompound_mode,
    discardPunctuation: options.discard_punctuation,
    userWords: await readUserWords(context, options.user_dictionary_rules, options.user_dictionary),
    custom:
      options.mecab_dictionary === undefined
        ? undefined
        : await compileMecabDictionary(context, options.mecab_dictionary),
  }),
  create: (plan) => (text, run) => {
    const segmenter = new KoreanSegmenter(plan);
    searchLattice(text, openDictionary(run.packs, text, PACK, plan.custom), run.budget, segmenter);
    return createStream(segmenter.tokens, text.length);
  },
});
