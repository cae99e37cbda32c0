import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, integer, type Option, type OptionValues, text } from '../component/options.ts';
import { createStream, createToken, type Token, type TokenStream } from '../pipeline/token.ts';
import { unitAt } from '../text/code-units.ts';
import { murmur3, Word64 } from '../text/murmur3.ts';
import { lowerCase, mapCodePoints } from '../text/strings.ts';

/** A quirk: this flag is true for `true` in any case, and false for any other text. */
const ROTATION: Option<boolean> = {
  ...boolean(true),
  read: (settings, name) => lowerCase(text('true').read(settings, name)) === 'true',
};

const OPTIONS = {
  hash_count: integer(1, { min: 1 }),
  bucket_count: integer(512, { min: 1 }),
  hash_set_size: integer(1, { min: 1 }),
  with_rotation: ROTATION,
};

type Options = OptionValues<typeof OPTIONS>;

/** A hash as eight UTF-16 units, most significant first, so that hashes compare as strings. Any unit may occur. */
type Hash = string;

const STEPS_PER_HASH = 25;
const MOVES_PER_STEP = 8;

export const minHash = defineFilter({
  name: 'min_hash',
  summary: 'Replaces the tokens of a value by their smallest hashes, for finding similar texts.',
  options: OPTIONS,
  create:
    (options) =>
    (stream, { budget }) =>
      createStream(signatureOf(stream, options, budget), stream.finalOffset, stream.trailingGap),
});

function signatureOf({ tokens, finalOffset, trailingGap }: TokenStream, options: Options, budget: Budget): Token[] {
  const { hash_count, bucket_count, hash_set_size, with_rotation } = options;
  if (tokens.length === 0) return [];
  budget.spend(hash_count * (tokens.length + 1) * STEPS_PER_HASH);
  const { end } = tokens[tokens.length - 1];
  const hashes = hashTerms(tokens);
  const output: Token[] = [];

  const emit = (hash: Hash, round: number, copies: number): void => {
    budget.holdTokens(output.length + copies);
    budget.makeText(hash.length * copies);
    const term = hash_count === 1 ? hash : String.fromCharCode(round >>> 16, round) + hash.slice(0, 6);
    for (let i = 0; i < copies; i++) {
      const token = createToken(term, 0, end, 'MIN_HASH');
      token.positionIncrement = output.length === 0 ? 1 : 0;
      token.stopOffset = finalOffset;
      token.stopGap = trailingGap;
      output.push(token);
    }
  };

  const rotates = with_rotation && hash_set_size === 1;
  for (let round = 0; round < hash_count; round++) {
    const buckets = [...fillBuckets(hashes, round, options, budget)].sort(([a], [b]) => a - b);
    // With rotation, an empty bucket repeats the next full one, and those at the end repeat the first.
    let previous = -1;
    for (const [bucket, smallest] of buckets) {
      for (const hash of smallest) emit(hash, round, rotates ? bucket - previous : 1);
      previous = bucket;
    }
    if (rotates) emit(buckets[0][1][0], round, bucket_count - 1 - previous);
  }
  return output;
}

/** Java's encoder replaces a lone surrogate. */
const encodable = (codePoint: number): number => (codePoint >= 0xd800 && codePoint <= 0xdfff ? 0xfffd : codePoint);

/** Four numbers a term, as `murmur3` writes them. */
function hashTerms(tokens: readonly Token[]): Int32Array {
  const hashes = new Int32Array(tokens.length * 4);
  for (let i = 0; i < tokens.length; i++) murmur3(mapCodePoints(tokens[i].term, encodable), hashes, i * 4);
  return hashes;
}

/** The smallest hashes of each bucket that gets any. Each round varies the hashes by that of its own number. */
function fillBuckets(hashes: Int32Array, round: number, options: Options, budget: Budget): Map<number, Hash[]> {
  const { bucket_count, hash_set_size } = options;
  const salt = new Int32Array(4);
  murmur3(String.fromCharCode(swapBytes(round >>> 16), swapBytes(round & 0xffff)), salt, 0);
  const bucketWidth = Math.ceil(2 ** 32 / bucket_count);
  const buckets = new Map<number, Hash[]>();
  const upper = new Word64();
  const lower = new Word64();

  for (let at = 0; at < hashes.length; at += 4) {
    upper.set(hashes[at + 2], hashes[at + 3]);
    upper.multiply(0, 37).add(salt[2], salt[3]);
    const bucket = Math.floor((upper.high >>> 0) / bucketWidth);
    const smallest = buckets.get(bucket);
    // Most hashes lose on their first unit, and need never be spelled out.
    if (smallest?.length === hash_set_size && upper.high >>> 16 > unitAt(smallest[hash_set_size - 1], 0)) continue;
    lower.set(hashes[at], hashes[at + 1]);
    lower.multiply(0, 37).add(salt[0], salt[1]);
    const hash = spell(upper, lower);
    if (smallest) offer(smallest, hash, hash_set_size, budget);
    else buckets.set(bucket, [hash]);
  }
  return buckets;
}

/** A round's number is hashed as big-endian bytes, and `murmur3` reads units as little-endian. */
function swapBytes(unit: number): number {
  return ((unit & 0xff) << 8) | (unit >>> 8);
}

function spell({ high: a, low: b }: Word64, { high: c, low: d }: Word64): Hash {
  return String.fromCharCode(a >>> 16, a, b >>> 16, b, c >>> 16, c, d >>> 16, d);
}

/** Adds a hash to a sorted set of the smallest. A quirk: a full set loses its largest even to a hash that it holds. */
function offer(smallest: Hash[], hash: Hash, capacity: number, budget: Budget): void {
  if (smallest.length === capacity) {
    if (hash >= smallest[capacity - 1]) return;
    smallest.pop();
  }
  let from = 0;
  for (let to = smallest.length; from < to; ) {
    const middle = (from + to) >>> 1;
    if (smallest[middle] < hash) from = middle + 1;
    else to = middle;
  }
  if (smallest[from] === hash) return;
  budget.spend(Math.ceil((smallest.length - from) / MOVES_PER_STEP));
  smallest.splice(from, 0, hash);
}
