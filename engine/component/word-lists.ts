import { decodeUtf8 } from '../encoding.ts';
import type { ChunkDecoder } from '../packs/cache.ts';
import { type PackReader, together } from '../packs/reader.ts';
import type { CompileContext } from './context.ts';
import { list, type Option } from './options.ts';
import { readRuleFile } from './rules.ts';
import { PACK } from './word-lists.generated.ts';

export type Words = readonly string[];

/** In the bundle, so that the commonest requests read no pack. */
const ENGLISH_STOP_WORDS =
  'a an and are as at be but by for if in into is it no not of on or such that the their then there these they ' +
  'this to was will with';

const STOP_LIST_LANGUAGES =
  'arabic armenian basque bengali brazilian bulgarian catalan czech danish dutch english estonian finnish french ' +
  'galician german greek hindi hungarian indonesian irish italian latvian lithuanian norwegian persian portuguese ' +
  'romanian russian serbian sorani spanish swedish thai turkish';

/** The names that stand for a language's stop words in `stopwords` and `common_words`. */
export const STOP_LIST_NAMES: Words = STOP_LIST_LANGUAGES.split(' ').map((language) => `_${language}_`);

/** All the lists there are. The last three are the defaults of some components, and ordinary words to the others. */
export const ALL_LIST_NAMES: Words = [...STOP_LIST_NAMES, '_cjk_', '_polish_', '_ukrainian_'];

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
export async function expandNamedLists(
  context: CompileContext,
  words: Words,
  names: Words = STOP_LIST_NAMES,
): Promise<Words> {
  const expanded = new Set(words);
  const named = names.filter((name) => expanded.delete(name));
  const lists = await context.withPacks(({ packs }) => together(named, (name) => loadNamedList(name, packs)));
  for (const word of lists.flat()) expanded.add(word);
  return [...expanded];
}

const LINES: ChunkDecoder<Words> = { decode: (bytes) => decodeUtf8(bytes).split('\n'), growth: 8 };

function loadNamedList(name: string, packs: PackReader): Words {
  return name === '_english_' ? ENGLISH_STOP_WORDS.split(' ') : packs.chunk(PACK, name, LINES);
}
