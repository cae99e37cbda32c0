import type { PackReference } from '../../packs/format.ts';
import { type PackReader, together } from '../../packs/reader.ts';
import { type Shards, shardsFor } from '../../packs/shards.ts';
import { PACK } from './pack.generated.ts';
import { COUNT_WORDS_CHUNK, WORD_TRIE, type WordTrie } from './word-trie.ts';

/** The words that a user adds, as plain data. */
export interface ExtraWords {
  /** One for each file. */
  readonly packs: readonly PackReference[];
  readonly inline: WordTrie | null;
}

/** As much of the word lists as one text needs. */
export interface Dictionary {
  readonly sharded: readonly Shards<WordTrie>[];
  readonly inline: WordTrie | null;
  /** Measure words and units, which count only after a number. */
  readonly countWords: WordTrie;
}

export function openDictionary(reader: PackReader, { packs, inline }: ExtraWords, text: string): Dictionary {
  const sharded = together([PACK, ...packs], (pack) => {
    if (pack === PACK) reader.want(PACK, [COUNT_WORDS_CHUNK]);
    return shardsFor(reader, pack, text, WORD_TRIE);
  });
  return { sharded, inline, countWords: reader.chunk(PACK, COUNT_WORDS_CHUNK, WORD_TRIE) };
}
