import {
  ATTACHES,
  COMBINING_MARK,
  CONTINUES_ONLY,
  UNSTABLE,
  Writing,
} from '../../engine/icu/dictionaries/characters.ts';
import { UNKNOWN_COST } from '../../engine/icu/dictionaries/cheapest-path.ts';
import { LANGUAGES } from '../../engine/icu/dictionaries/languages.ts';
import { NO_WORD, type WordCosts } from '../../engine/icu/dictionaries/word-costs.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { cutIntoShards, shardName } from '../../engine/packs/shards.ts';
import { CODE_POINT_END } from '../../engine/text/code-point-set.ts';
import { buildTrie, NONE, ROOT } from '../../engine/text/trie.ts';
import { encodeRuns, writeGenerated } from '../generated.ts';
import { exportRows } from '../java.ts';
import { buildLetterGraph } from '../letter-graph.ts';
import { publishPack } from '../pack.ts';

const BUILDER = 'icu-words';
const FOLDER = 'engine/icu/dictionaries';
const SHARD_COUNT = 16;

const KANA_SIGNS = String.raw`[\u30fc\uff70\uff9e\uff9f]`;
const IDEOGRAPHIC = `[[:Han:][:Hiragana:][:Katakana:]${KANA_SIGNS}]`;

/** The characters that have each trait, as a UnicodeSet. */
const TRAITS: readonly (readonly [trait: number, pattern: string])[] = [
  [Writing.thai, '[[:Thai:]&[:lb=SA:]]'],
  [Writing.lao, '[[:Lao:]&[:lb=SA:]]'],
  [Writing.khmer, '[[:Khmer:]&[:lb=SA:]]'],
  [Writing.burmese, '[[:Myanmar:]&[:lb=SA:]]'],
  [Writing.ideographic, IDEOGRAPHIC],
  [COMBINING_MARK, '[[[:Thai:][:Lao:][:Khmer:][:Myanmar:]]&[:lb=SA:]&[:M:]]'],
  [CONTINUES_ONLY, KANA_SIGNS],
  [UNSTABLE, `[${IDEOGRAPHIC}&[:^NFKC_QC=Yes:]]`],
  [UNSTABLE | ATTACHES, String.raw`[[${IDEOGRAPHIC}&[:^ccc=0:]]\uff9e\uff9f]`],
];

type Word = readonly [spelling: string, cost: number];

export async function build(): Promise<void> {
  writeGenerated(`${FOLDER}/traits.generated.ts`, BUILDER, { TRAIT_RUNS: encodeRuns(readTraits()) });

  const names = Object.values(LANGUAGES).map(({ name }) => name);
  const rows = exportRows('IcuWords', { jars: ['icu4j'], args: [...names, 'cj'].map((name) => `${name}dict`) });
  const rowsOf = (name: string): string[][] => rows.filter(([file]) => file === `${name}dict`);

  const graphs = names.map((name): [string, Uint8Array] => {
    const words = rowsOf(name).map(([, letters]) => Buffer.from(letters, 'hex').toString('latin1'));
    return [name, encodeArrays(buildLetterGraph(words))];
  });
  const words = rowsOf('cj').map(([, spelling, cost]): Word => [spelling, Number(cost)]);
  const { shardStarts, shards } = cutIntoShards(
    words,
    SHARD_COUNT,
    ([spelling]) => spelling,
    ([spelling]) => spelling.length,
  );
  const tries = shards.map((shard, i): [string, Uint8Array] => [shardName(i), encodeArrays(buildWordCosts(shard))]);

  await publishPack(
    'icu-words',
    { meta: { shardStarts }, chunks: [...graphs, ...tries] },
    { builder: BUILDER, module: `${FOLDER}/pack.generated.ts` },
  );
}

function readTraits(): Uint8Array {
  const traits = new Uint8Array(CODE_POINT_END);
  exportRows('IcuSets', { jars: ['icu4j'], args: TRAITS.map(([, pattern]) => pattern) }).forEach((row, set) => {
    for (let i = 0; i < row.length; i += 2) {
      for (let codePoint = Number(row[i]); codePoint < Number(row[i + 1]); codePoint++)
        traits[codePoint] |= TRAITS[set][0];
    }
  });
  return traits;
}

function buildWordCosts(words: readonly Word[]): WordCosts {
  if (words.some(([, cost]) => cost <= NO_WORD || cost > UNKNOWN_COST)) throw new Error('a cost is out of range');
  const { units, firstChild, values } = buildTrie(new Map(words));
  if (units.length > 0xffff) throw new Error('a shard has too many nodes');

  const [first, end] = [firstChild[ROOT], firstChild[ROOT + 1]];
  const initials = new Uint16Array(units[end - 1] - units[first] + 1).fill(ROOT);
  for (let node = first; node < end; node++) initials[units[node] - units[first]] = node;
  const costs = Uint8Array.from(values, (cost) => (cost === NONE ? NO_WORD : cost));
  return { units, firstChild: Uint16Array.from(firstChild), costs, initials };
}
