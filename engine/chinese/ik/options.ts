import type { CompileContext } from '../../component/context.ts';
import type { Chain } from '../../component/define.ts';
import { boolean, list, type Option, type OptionValues } from '../../component/options.ts';
import { readText } from '../../component/rules.ts';
import { expandNamedLists } from '../../component/word-lists.ts';
import { invalid, overLimit, quote } from '../../errors.ts';
import type { PackReference } from '../../packs/format.ts';
import { trimControls } from '../../text/strings.ts';
import { regularize } from './characters.ts';
import type { ExtraWords } from './dictionary.ts';
import { buildWordTrie, shardWords, type WordTrie } from './word-trie.ts';

const MAX_FILES = 16;
/** Keeps the building of a trie within an isolate's memory. */
const MAX_WORDS = 1_000_000;
const MAX_STOP_WORDS = 200_000;
const WORDS_PER_SHARD = 40_000;
const MAX_SHARDS = 14;
const RECIPE = 'ik-words-1';

/** A quirk: the plugin reads any value but `true` as false. */
function flag(fallback: boolean): Option<boolean> {
  return {
    ...boolean(fallback),
    read: (settings, name) => (settings.has(name) ? settings.get(name) === 'true' : fallback),
  };
}

/** Files of one word a line. Semicolons part them too, as in the plugin's IKAnalyzer.cfg.xml. */
function wordFiles(): Option<readonly string[]> {
  const items = list([]);
  return {
    ...items,
    read(settings, name) {
      if (settings.has(`remote_${name}`)) {
        throw invalid(
          `[remote_${name}] is not supported; add the list to the config folder, which on a server is PUT /_files/{path}, and name it in [${name}]`,
        );
      }
      const paths = new Set(items.read(settings, name).flatMap((item) => item.split(';').map(trimControls)));
      paths.delete('');
      if (paths.size > MAX_FILES) throw overLimit(`[${name}] may name at most ${MAX_FILES} files; join some of them`);
      return [...paths];
    },
  };
}

export const IK_OPTIONS = {
  enable_lowercase: flag(true),
  // These two change nothing: the component's name decides the mode, and there are no remote dictionaries to turn off.
  use_smart: flag(false),
  enable_remote_dict: flag(true),
  ext_dict: wordFiles(),
  ext_stopwords: wordFiles(),
  ext_words: list([]),
  ext_stop_words: list([]),
};

type IkOptions = OptionValues<typeof IK_OPTIONS>;

export interface IkPlan {
  readonly lowercase: boolean;
  readonly extraWords: ExtraWords;
  readonly stopWords: WordTrie;
}

/** An IK analyzer is its tokenizer alone. */
export function ikChain(type: string, options: IkOptions): Chain {
  return { tokenizer: { type, ...options } };
}

/** What the reference calls both analyzers in `explain`, when there is no index. */
export const IK_EXPLAIN_NAME = 'org.wltea.analyzer.lucene.IKAnalyzer';

export async function compileIk(options: IkOptions, context: CompileContext): Promise<IkPlan> {
  const lowercase = options.enable_lowercase;
  // Inline words are spelled as the text will be. Those of files stay as they are written, as in the plugin.
  const inlineWords = (words: readonly string[]): string[] =>
    words.map((word) => regularize(trimControls(word), lowercase)).filter((word) => word !== '');

  const packs: PackReference[] = [];
  for (const path of options.ext_dict) packs.push(await compileWordFile(context, path));
  const words = inlineWords(options.ext_words);

  const stopWords = [...(await expandNamedLists(context, ['_english_'])), ...inlineWords(options.ext_stop_words)];
  for (const path of options.ext_stopwords) await readWordsInto(stopWords, context, path, MAX_STOP_WORDS);

  return {
    lowercase,
    extraWords: { packs, inline: words.length > 0 ? buildWordTrie(words) : null },
    stopWords: buildWordTrie(stopWords),
  };
}

function compileWordFile(context: CompileContext, path: string): Promise<PackReference> {
  return context.derivePack(path, RECIPE, async () => {
    const words: string[] = [];
    await readWordsInto(words, context, path, MAX_WORDS);
    return shardWords(words, Math.min(MAX_SHARDS, Math.ceil(words.length / WORDS_PER_SHARD)));
  });
}

/** IK's files have no comments. */
async function readWordsInto(words: string[], context: CompileContext, path: string, limit: number): Promise<void> {
  for (const [line] of (await readText(context, path)).matchAll(/[^\r\n]+/g)) {
    const word = trimControls(line);
    if (word !== '' && words.push(word) > limit) {
      throw overLimit(`file ${quote(path)} takes its list past the limit of ${limit} words; use fewer`);
    }
  }
}
