import { encodeUtf8 } from '../../engine/encoding.ts';
import { Entry, type KStemArrays } from '../../engine/languages/english/kstem-dictionary.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { buildTrie } from '../../engine/text/trie.ts';
import { exportRows } from '../java.ts';
import { publishPack } from '../pack.ts';

/** One chunk, since a few words of English would call for most shards of it. */
export async function build(): Promise<void> {
  const entries = new Map<string, number>();
  const roots: string[] = [];
  for (const [word, isException, root] of exportRows('KStemWords', {
    jars: ['lucene-core', 'lucene-analysis-common'],
  })) {
    if (isException === 'true') entries.set(word, Entry.FALSE_BASE);
    else if (root === '') entries.set(word, Entry.HEADWORD);
    else entries.set(word, Entry.FIRST_ROOT + roots.push(root) - 1);
  }
  const dictionary = encodeArrays<KStemArrays>({ ...buildTrie(entries), roots: encodeUtf8(roots.join(' ')) });
  await publishPack(
    'kstem',
    { chunks: [['dictionary', dictionary]] },
    { builder: 'kstem', module: 'engine/languages/english/kstem.generated.ts' },
  );
}
