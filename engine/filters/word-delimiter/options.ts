// The options that `word_delimiter` and `word_delimiter_graph` share.
import type { CompileContext } from '../../component/context.ts';
import { boolean, file, list, type OptionValues } from '../../component/options.ts';
import { readRules } from '../../component/rules.ts';
import { ALPHA, compileTypeTable, DIGIT, type TypeOverrides } from './character-types.ts';

export const DELIMITER_OPTIONS = {
  generate_word_parts: boolean(true),
  generate_number_parts: boolean(true),
  catenate_words: boolean(false),
  catenate_numbers: boolean(false),
  catenate_all: boolean(false),
  preserve_original: boolean(false),
  split_on_case_change: boolean(true),
  split_on_numerics: boolean(true),
  stem_english_possessive: boolean(true),
  protected_words: list(undefined),
  protected_words_path: file(),
  protected_words_case: boolean(false),
  type_table: list(undefined),
  type_table_path: file(),
};

export interface DelimiterRules {
  /** The character types whose subwords become tokens. A subword has the type of its first unit. */
  readonly generated: number;
  /** The character types whose subwords are joined in runs. */
  readonly catenated: number;
  readonly catenateAll: boolean;
  readonly preserveOriginal: boolean;
  readonly splitOnCaseChange: boolean;
  readonly splitOnNumerics: boolean;
  readonly stemPossessive: boolean;
  readonly protectedWords: readonly string[];
  readonly protectAnyCase: boolean;
  readonly typeOverrides: TypeOverrides;
}

export async function compileDelimiterRules(
  options: OptionValues<typeof DELIMITER_OPTIONS>,
  context: CompileContext,
): Promise<DelimiterRules> {
  // A quirk: these words are read as rules, so `#` starts a comment even inline.
  const protectedWords = (await readRules(context, options.protected_words, options.protected_words_path)) ?? [];
  return {
    generated: (options.generate_word_parts ? ALPHA : 0) | (options.generate_number_parts ? DIGIT : 0),
    catenated: (options.catenate_words ? ALPHA : 0) | (options.catenate_numbers ? DIGIT : 0),
    catenateAll: options.catenate_all,
    preserveOriginal: options.preserve_original,
    splitOnCaseChange: options.split_on_case_change,
    splitOnNumerics: options.split_on_numerics,
    stemPossessive: options.stem_english_possessive,
    protectedWords: protectedWords.map(({ text }) => text),
    protectAnyCase: options.protected_words_case,
    typeOverrides: compileTypeTable(await readRules(context, options.type_table, options.type_table_path)),
  };
}
