// What the two decompounders share: their options, their word list, and how they add tokens.
import type { CompileContext } from '../../component/context.ts';
import { boolean, file, integer, list, type OptionValues } from '../../component/options.ts';
import { readRules } from '../../component/rules.ts';
import { invalid } from '../../errors.ts';
import { expandTokens } from '../../pipeline/filter-shapes.ts';
import type { Filter, Run } from '../../pipeline/stage.ts';
import { copyToken } from '../../pipeline/token.ts';
import { lowerCase } from '../../text/strings.ts';
import { buildTrie, type Trie } from '../../text/trie.ts';

export const SUBWORD_OPTIONS = {
  word_list: list(undefined),
  word_list_path: file(),
  word_list_case: boolean(false),
  min_word_size: integer(5, { min: 0 }),
  min_subword_size: integer(2, { min: 0 }),
  max_subword_size: integer(15, { min: 0 }),
  only_longest_match: boolean(false),
};

export interface Subwords {
  readonly words: Trie;
  readonly ignoreCase: boolean;
  readonly minWordSize: number;
  readonly minSize: number;
  readonly maxSize: number;
  readonly onlyLongest: boolean;
}

export async function compileSubwords(
  options: OptionValues<typeof SUBWORD_OPTIONS>,
  context: CompileContext,
): Promise<Subwords> {
  const rules = await readRules(context, options.word_list, options.word_list_path);
  if (!rules) throw invalid('[word_list] or [word_list_path] is required');
  const ignoreCase = options.word_list_case;
  return {
    words: buildTrie(new Map(rules.map(({ text }) => [ignoreCase ? lowerCase(text) : text, 0]))),
    ignoreCase,
    minWordSize: options.min_word_size,
    minSize: options.min_subword_size,
    maxSize: options.max_subword_size,
    onlyLongest: options.only_longest_match,
  };
}

/** Calls `add` for each part of a term. `key` is the term as the word list would spell it, and is as long. */
export type Splitter = (term: string, key: string, add: (start: number, end: number) => void, run: Run) => void;

/** Keeps each token, and stacks its parts on it. They have the offsets of the whole. */
export function addSubwords({ minWordSize, ignoreCase }: Subwords, split: Splitter): Filter {
  return expandTokens((token, emit, run) => {
    const { term } = token;
    emit(token);
    if (term.length < minWordSize) return;
    const add = (start: number, end: number): void => emit(copyToken(token, term.slice(start, end), 0));
    split(term, ignoreCase ? lowerCase(term) : term, add, run);
  });
}
