import { invalid, quote } from '../errors.ts';
import type { CompileContext } from './context.ts';
import { list, type Option } from './options.ts';
import { readRuleFile } from './rules.ts';

export type Words = readonly string[];

const ENGLISH_STOP_WORDS =
  'a an and are as at be but by for if in into is it no not of on or such that the their then there these they ' +
  'this to was will with';

const STOP_LIST_LANGUAGES =
  'arabic armenian basque bengali brazilian bulgarian catalan czech danish dutch english estonian finnish french ' +
  'galician german greek hindi hungarian indonesian irish italian latvian lithuanian norwegian persian portuguese ' +
  'romanian russian sorani spanish swedish thai turkish';

/** The names that stand for a language's stop words in `stopwords` and `common_words`. */
export const STOP_LIST_NAMES: Words = STOP_LIST_LANGUAGES.split(' ').map((language) => `_${language}_`);

/** An option that lists words. `_none_` is the empty list, though inside a list it is a word like any other. */
export function wordList(): Option<Words | undefined> {
  const items = list([]);
  return {
    kind: 'list',
    read(settings, name) {
      const setting = settings.get(name);
      if (setting === undefined) return undefined;
      return setting === '_none_' ? [] : items.read(settings, name);
    },
  };
}

/**
 * The words of an option pair such as `stopwords` and `stopwords_path`; neither gives undefined.
 * Unlike with rules, the inline list wins, and `#` starts no comment in it.
 */
export async function readWords(
  context: CompileContext,
  inline: Words | undefined,
  path: string | undefined,
): Promise<Words | undefined> {
  if (inline !== undefined || path === undefined) return inline;
  return (await readRuleFile(context, path)).map(({ text }) => text);
}

/** The words, with each of the `names` among them replaced by the list that it stands for. */
export async function expandNamedLists(words: Words, names: Words = STOP_LIST_NAMES): Promise<Words> {
  const expanded = new Set(words);
  for (const name of names) {
    if (!expanded.delete(name)) continue;
    for (const word of await loadNamedList(name)) expanded.add(word);
  }
  return [...expanded];
}

async function loadNamedList(name: string): Promise<Words> {
  if (name === '_english_') return ENGLISH_STOP_WORDS.split(' ');
  throw invalid(`the word list ${quote(name)} is not available; list its words, or name a file that holds them`);
}
