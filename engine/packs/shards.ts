// A dictionary is cut into shards by the first UTF-16 unit of its keys, so a text says at a glance which it needs.
import type { ChunkDecoder } from './cache.ts';
import type { PackReference } from './format.ts';
import type { PackReader } from './reader.ts';

/** What a sharded pack has in its index's `meta`. */
export type ShardMeta = {
  /** The lowest first unit of each shard, starting with 0. There are at most 256. */
  readonly shardStarts: readonly number[];
};

export interface Sharded<Item> extends ShardMeta {
  readonly shards: readonly (readonly Item[])[];
}

export function shardName(shard: number): string {
  return `shard-${shard}`;
}

/** Cuts items into at most `count` shards of about equal weight. They keep their order within a first unit. */
export function cutIntoShards<Item>(
  items: readonly Item[],
  count: number,
  keyOf: (item: Item) => string,
  weightOf: (item: Item) => number = () => 1,
): Sharded<Item> {
  const weights = new Float64Array(0x10000);
  for (const item of items) weights[keyOf(item).charCodeAt(0)] += weightOf(item);

  const shardStarts = [0];
  let remaining = weights.reduce((sum, weight) => sum + weight, 0);
  let filled = 0;
  weights.forEach((weight, unit) => {
    const shardsLeft = count - shardStarts.length + 1;
    if (weight > 0 && filled > 0 && shardsLeft > 1 && filled + weight / 2 > remaining / shardsLeft) {
      shardStarts.push(unit);
      remaining -= filled;
      filled = 0;
    }
    filled += weight;
  });

  const shardOf = shardTable(shardStarts);
  const shards = shardStarts.map((): Item[] => []);
  for (const item of items) shards[shardOf[keyOf(item).charCodeAt(0)]].push(item);
  return { shardStarts, shards };
}

function shardTable(shardStarts: readonly number[]): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (let shard = 0; shard < shardStarts.length; shard++)
    table.fill(shard, shardStarts[shard], shardStarts[shard + 1]);
  return table;
}

const shardTables = new WeakMap<ShardMeta, Uint8Array>();

/** The one for a key that starts with `unit` is `shards[shardOf[unit]]`. */
export interface Shards<Shard> {
  readonly shardOf: Uint8Array;
  readonly shards: readonly Shard[];
}

/** The shards that texts have needed so far. */
interface KnownShards<Shard> {
  readonly shardOf: Uint8Array;
  readonly shards: (Shard | undefined)[];
}

function noShardsYet<Shard>(meta: ShardMeta): KnownShards<Shard> {
  const shardOf = shardTables.get(meta) ?? shardTable(meta.shardStarts);
  shardTables.set(meta, shardOf);
  return { shardOf, shards: meta.shardStarts.map(() => undefined) };
}

/** By shard: whether the text at hand needs it. */
const isNeeded = new Uint8Array(256);

/** The shards for every unit of a text, loaded in one batch. Others may be missing. */
export function shardsFor<Shard>(
  packs: PackReader,
  pack: PackReference,
  text: string,
  decoder: ChunkDecoder<Shard>,
): Shards<Shard> {
  const shortcuts = packs.shortcuts(pack);
  shortcuts.shards ??= noShardsYet(shortcuts.meta as ShardMeta);
  const known = shortcuts.shards as KnownShards<Shard>;
  const { shardOf, shards } = known;

  for (let i = 0, { length } = text; i < length; i++) isNeeded[shardOf[text.charCodeAt(i)]] = 1;
  const missing: number[] = [];
  let hits = 0;
  for (let shard = 0; shard < shards.length; shard++) {
    if (shards[shard] !== undefined) hits += isNeeded[shard];
    else if (isNeeded[shard]) missing.push(shard);
    isNeeded[shard] = 0;
  }
  packs.hits += hits;
  if (missing.length > 0) {
    packs.chunks(pack, missing.map(shardName), decoder).forEach((loaded, i) => {
      shards[missing[i]] = loaded;
    });
  }
  return known as Shards<Shard>;
}
