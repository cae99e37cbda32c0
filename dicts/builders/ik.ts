import { COUNT_WORDS_CHUNK, encodeWordTrie, shardWords } from '../../engine/chinese/ik/word-trie.ts';
import { decodeRuleFile, splitLines } from '../../engine/text/rule-file.ts';
import { trimControls } from '../../engine/text/strings.ts';
import { publishPack } from '../pack.ts';
import { jarFile } from '../sources.ts';

/** With the count words and the shards of a user's largest file, a cold text still reads fewer than 48 chunks. */
const SHARDS = 30;

function wordsOf(name: string): string[] {
  const text = decodeRuleFile(jarFile('ikanalyzer', `org/wltea/analyzer/dic/${name}`), name);
  return splitLines(text)
    .map(trimControls)
    .filter((word) => word !== '');
}

export async function build(): Promise<void> {
  const { meta, chunks } = shardWords(wordsOf('main2012.dic'), SHARDS);
  await publishPack(
    'ik',
    { meta, chunks: [...chunks, [COUNT_WORDS_CHUNK, encodeWordTrie(wordsOf('quantifier.dic'))]] },
    { builder: 'ik', module: 'engine/chinese/ik/pack.generated.ts' },
  );
}
