import {
  FOLLOWS_NONE,
  LEAF,
  MAX_WORDS_AT_A_PLACE,
  NODE_SIZE,
  NOT_A_WORD,
  PAIR_SIZE,
  Placeholder,
  ROOT,
  type ShardArrays,
} from '../../engine/chinese/smartcn/model.ts';
import { buildTable, findRecord } from '../../engine/chinese/smartcn/record-table.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { cutIntoShards, shardName } from '../../engine/packs/shards.ts';
import { writeGenerated } from '../generated.ts';
import { exportRows } from '../java.ts';
import { publishPack } from '../pack.ts';

const FOLDER = 'engine/chinese/smartcn';
const SHARD_COUNT = 40;

/** By the names that the exporter has for them. */
const PLACEHOLDERS: ReadonlyMap<string, number> = new Map([
  ['始##始', Placeholder.sentenceStart],
  ['末##末', Placeholder.sentenceEnd],
  ['未##串', Placeholder.letters],
  ['未##数', Placeholder.digits],
  ['\u{20000}', Placeholder.astral],
]);

interface Word {
  readonly spelling: string;
  readonly followerKey: number;
  readonly defaultCost: number;
  readonly followers: readonly { readonly key: number; readonly cost: number }[];
}

export async function build(): Promise<void> {
  const rows = exportRows('SmartcnModel', {
    jars: ['lucene-core', 'lucene-analysis-common', 'lucene-analysis-smartcn'],
  });
  const rowsOf = (kind: string): string[][] => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
  writeGenerated(`${FOLDER}/stop-words.generated.ts`, 'smartcn', { STOP_WORDS: rowsOf('stop').flat() });

  const words = parseWords(rowsOf('word'));
  checkBounds(words);
  const { shardStarts, shards } = cutIntoShards(
    words,
    SHARD_COUNT,
    ({ spelling }) => spelling,
    ({ followers }) => 2 + followers.length,
  );
  await publishPack(
    'smartcn',
    {
      meta: { shardStarts },
      chunks: shards.map((shard, i) => [shardName(i), encodeArrays(layOut(shard.toSorted(byFrequency)))]),
    },
    { builder: 'smartcn', module: `${FOLDER}/pack.generated.ts` },
  );
}

function parseWords(rows: readonly string[][]): Word[] {
  const pairs = rows.map(([, , ...fields]) =>
    Array.from({ length: fields.length / 2 }, (_, i) => ({ row: +fields[2 * i], cost: +fields[2 * i + 1] })),
  );
  // Only a quarter of the words follow any other, so their keys fit in 16 bits.
  const followerRows = [...new Set(pairs.flat().map(({ row }) => row))].sort((a, b) => a - b);
  const keys = new Map(followerRows.map((row, i) => [row, FOLLOWS_NONE + 1 + i]));
  const keyOf = (row: number): number => keys.get(row) ?? FOLLOWS_NONE;
  return rows.map(([name, defaultCost], row) => {
    const placeholder = PLACEHOLDERS.get(name);
    return {
      spelling: placeholder === undefined ? name : String.fromCharCode(placeholder),
      followerKey: keyOf(row),
      defaultCost: Number(defaultCost),
      followers: pairs[row].map((pair) => ({ key: keyOf(pair.row), cost: pair.cost })),
    };
  });
}

/** Words with many followers are the frequent ones. */
function byFrequency(first: Word, second: Word): number {
  return second.followers.length - first.followers.length;
}

function prefixesOf(spelling: string): string[] {
  return Array.from(spelling, (_, i) => spelling.slice(0, i + 1));
}

function checkBounds(words: readonly Word[]): void {
  const spellings = new Set(words.map(({ spelling }) => spelling));
  for (const spelling of spellings) {
    const prefixes = prefixesOf(spelling).filter((prefix) => spellings.has(prefix));
    if (prefixes.length > MAX_WORDS_AT_A_PLACE) throw new Error(`${spelling} starts with ${prefixes.length} words`);
  }
}

function layOut(words: readonly Word[]): ShardArrays {
  const costIndices = new Map([[Number.POSITIVE_INFINITY, NOT_A_WORD]]);
  const indexOf = (cost: number): number => {
    if (!costIndices.has(cost)) costIndices.set(cost, costIndices.size);
    return costIndices.get(cost) as number;
  };

  // Most steps take a default cost, so those lie together.
  for (const { defaultCost } of words) indexOf(defaultCost);

  const bySpelling = new Map(words.map((word) => [word.spelling, word]));
  const prefixes = [...new Set(words.flatMap(({ spelling }) => prefixesOf(spelling)))];
  const parents = new Set(['', ...prefixes.map((prefix) => prefix.slice(0, -1))]);
  const branches = new Map([...parents].map((parent, i) => [parent, ROOT + i]));
  const keyOf = (prefix: string): [number, number] => [
    branches.get(prefix.slice(0, -1)) as number,
    prefix.charCodeAt(prefix.length - 1),
  ];

  const nodeRows = prefixes.map((prefix) => {
    const word = bySpelling.get(prefix);
    const fields = word ? [word.followerKey, indexOf(word.defaultCost)] : [FOLLOWS_NONE, NOT_A_WORD];
    return [...keyOf(prefix), branches.get(prefix) ?? LEAF, ...fields];
  });
  const nodes = buildTable(nodeRows, NODE_SIZE);
  if (nodes.records.length > 0x10000) throw new Error('a shard has more nodes than 16 bits can point at');

  const pairRows = words.flatMap(({ spelling, followers }) => {
    const node = findRecord(nodes, ...keyOf(spelling));
    return followers.map(({ key, cost }) => [node, key, indexOf(cost)]);
  });
  const pairs = buildTable(pairRows, PAIR_SIZE);
  return {
    nodes: nodes.records,
    pairs: pairs.records,
    costs: Float64Array.from(costIndices.keys()),
  };
}
