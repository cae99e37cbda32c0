import type { CompileContext } from '../component/context.ts';
import { defineTokenizer } from '../component/define.ts';
import { boolean, choice, file, integer, list, type Option, type OptionValues, text } from '../component/options.ts';
import { badRule, readRules } from '../component/rules.ts';
import { invalid, quote } from '../errors.ts';
import type { PackReference } from '../packs/format.ts';
import { TERM_FREQUENCY } from '../pipeline/attributes.ts';
import type { Run } from '../pipeline/stage.ts';
import { createStream, type Token } from '../pipeline/token.ts';
import { openDictionary } from '../text/lattice/dictionary.ts';
import { searchLattice } from '../text/lattice/search.ts';
import { lowerCase, splitLikeJava } from '../text/strings.ts';
import { JAPANESE_ATTRIBUTES } from './attributes.ts';
import { compileMecabDictionary } from './mecab-dictionary.ts';
import type { Alternatives } from './n-best.ts';
import { PACK } from './pack.generated.ts';
import { JapaneseSegmenter, type Segmentation } from './segmenter.ts';
import { buildUserDictionary, parseUserDictionary, type UserDictionary } from './user-dictionary.ts';

const MODES = ['normal', 'search', 'extended'] as const;

/** A quirk: any other word means `search`. */
const mode: Option<Segmentation['mode']> = {
  ...choice(MODES, 'search'),
  read(settings, name) {
    const word = lowerCase(text('').read(settings, name));
    return MODES.find((known) => known === word) ?? 'search';
  },
};

export const KUROMOJI_TOKENIZER_OPTIONS = {
  mode,
  discard_punctuation: boolean(true),
  discard_compound_token: boolean(false),
  user_dictionary: file(),
  user_dictionary_rules: list(undefined),
  lenient: boolean(false),
  nbest_cost: integer(-1),
  nbest_examples: text(undefined),
  mecab_dictionary: file(),
};

interface Plan extends Segmentation {
  readonly mecabPack: PackReference | undefined;
}

function segment(value: string, plan: Plan, run: Run, onAlternatives?: (alternatives: Alternatives) => void): Token[] {
  const dictionary = openDictionary(run.packs, value, PACK, plan.mecabPack);
  const segmenter = new JapaneseSegmenter(plan, run.packs.meta(PACK));
  segmenter.onAlternatives = onAlternatives;
  searchLattice(value, dictionary, run.budget, segmenter);
  return segmenter.tokens;
}

async function compileUserDictionary(
  { user_dictionary, user_dictionary_rules, lenient }: OptionValues<typeof KUROMOJI_TOKENIZER_OPTIONS>,
  context: CompileContext,
): Promise<UserDictionary | undefined> {
  if (user_dictionary !== undefined && user_dictionary_rules !== undefined) {
    throw invalid('[user_dictionary] and [user_dictionary_rules] cannot be used together; keep one of them');
  }
  const rules = (await readRules(context, user_dictionary_rules, user_dictionary)) ?? [];
  const words = parseUserDictionary(rules, ({ rule, cause, isDuplicate }) => {
    if (!(lenient && isDuplicate)) throw badRule(rule, cause);
  });
  return words.length > 0 ? buildUserDictionary(words) : undefined;
}

/** `/text-word/text-word/`: each text should give its word as a token. */
function readExamples(examples: string): string[][] {
  return examples
    .split('/')
    .filter((example) => example !== '')
    .map((example) => {
      const pair = splitLikeJava(example, '-');
      if (pair.length === 2) return pair;
      throw invalid(`[nbest_examples] has ${quote(example)}; write each as text-word, with slashes between them`);
    });
}

/** The least `nbest_cost` at which a text gives a word as a token. */
function marginFor([sample, word]: readonly string[], plan: Plan, run: Run): number {
  const start = sample.indexOf(word);
  if (start < 0) return 0;
  let least: number | undefined;
  segment(sample, { ...plan, margin: 1 }, run, (alternatives) => {
    const margin = alternatives.marginFor(start, start + word.length);
    if (margin !== undefined) least = Math.min(least ?? margin, margin);
  });
  return least ?? 0;
}

export const kuromojiTokenizer = defineTokenizer({
  name: 'kuromoji_tokenizer',
  summary: 'Splits Japanese text into words with the IPADIC dictionary, and notes their grammar and readings.',
  options: KUROMOJI_TOKENIZER_OPTIONS,
  attributes: [TERM_FREQUENCY, ...JAPANESE_ATTRIBUTES],
  async compile(options, context): Promise<Plan> {
    const { mecab_dictionary, nbest_examples = '' } = options;
    const examples = readExamples(nbest_examples);
    const plan: Plan = {
      mode: options.mode,
      discardsPunctuation: options.discard_punctuation,
      discardsCompounds: options.discard_compound_token,
      userDictionary: await compileUserDictionary(options, context),
      margin: options.nbest_cost,
      mecabPack: mecab_dictionary === undefined ? undefined : await compileMecabDictionary(context, mecab_dictionary),
    };
    if (examples.length === 0) return plan;
    const margin = await context.withPacks((run) => {
      // One batch of reads serves all the examples.
      openDictionary(run.packs, nbest_examples, PACK, plan.mecabPack);
      return examples.reduce((most, example) => Math.max(most, marginFor(example, plan, run)), plan.margin);
    });
    return { ...plan, margin };
  },
  create: (plan) => (value, run) => createStream(segment(value, plan, run), value.length),
});
