import { MAX_WORDS_AT_A_PLACE, Placeholder, type ShardArrays } from '../../engine/chinese/smartcn/model.ts';
import { encodeNode, FOLLOWS_NONE } from '../../engine/chinese/smartcn/node.ts';
import { ABSENT } from '../../engine/chinese/smartcn/small-map.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { cutIntoShards, shardName } from '../../engine/packs/shards.ts';
import { writeGenerated } from '../generated.ts';
import { exportRows, rowsByKind } from '../java.ts';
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
  const rowsOf = rowsByKind(rows);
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

/** The more frequent a word is, the lower its default cost. */
function byFrequency(first: Word, second: Word): number {
  return first.defaultCost - second.defaultCost || (first.spelling < second.spelling ? -1 : 1);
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

/** For each prefix, those that are one unit longer. */
function extensionsOf(prefixes: readonly string[]): Map<string, string[]> {
  const extensions = new Map<string, string[]>();
  for (const prefix of prefixes) {
    const parent = prefix.slice(0, -1);
    if (!extensions.has(parent)) extensions.set(parent, []);
    extensions.get(parent)?.push(prefix);
  }
  return extensions;
}

function layOut(words: readonly Word[]): ShardArrays {
  const bySpelling = new Map(words.map((word) => [word.spelling, word]));
  const prefixes = [...new Set(words.flatMap(({ spelling }) => prefixesOf(spelling)))];
  const extensions = extensionsOf(prefixes);
  const places = new Map<string, number>();
  const placeOf = (prefix: string): number => places.get(prefix) ?? ABSENT;

  const costIndices = new Map([[Number.POSITIVE_INFINITY, ABSENT]]);
  const indexOf = (cost: number): number => {
    if (!costIndices.has(cost)) costIndices.set(cost, costIndices.size);
    return costIndices.get(cost) as number;
  };
  const cellsOf = (prefix: string): number[] => {
    const word = bySpelling.get(prefix);
    return encodeNode({
      followerKey: word?.followerKey ?? FOLLOWS_NONE,
      defaultCost: word ? indexOf(word.defaultCost) : ABSENT,
      children: (extensions.get(prefix) ?? []).map((child) => [child.charCodeAt(prefix.length), placeOf(child)]),
      followers: (word?.followers ?? []).map(({ key, cost }) => [key, indexOf(cost)]),
    });
  };

  // Most steps take a default cost, so those lie together.
  for (const { defaultCost } of words) indexOf(defaultCost);

  // A node's size is known before the places of its children are. Leaves that are alike, as most are, share a place.
  const leafPlaces = new Map<string, number>();
  // No node starts at `ABSENT`, and each at an even place, so that no slot straddles two cache lines.
  let length = 2;
  for (const prefix of prefixes) {
    const cells = cellsOf(prefix);
    const place = extensions.has(prefix) ? length : (leafPlaces.get(cells.join()) ?? length);
    if (!extensions.has(prefix)) leafPlaces.set(cells.join(), place);
    places.set(prefix, place);
    if (place === length) length += cells.length;
  }
  if (Math.max(length, costIndices.size) > 0x10000) throw new Error('a shard has more than 16 bits can point at');

  const nodes = new Uint16Array(length);
  for (const prefix of prefixes) nodes.set(cellsOf(prefix), placeOf(prefix));

  const units = words.map(({ spelling }) => spelling.charCodeAt(0));
  const firstUnit = Math.min(...units);
  const firstNodes = Array.from({ length: Math.max(...units) - firstUnit + 1 }, (_, i) =>
    placeOf(String.fromCharCode(firstUnit + i)),
  );
  return {
    initials: Uint16Array.from([firstUnit, ...firstNodes]),
    nodes,
    costs: Float64Array.from(costIndices.keys()),
  };
}
