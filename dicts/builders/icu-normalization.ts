import { isSyllable } from '../../engine/icu/normalization/hangul.ts';
import {
  BLOCK_SIZE,
  DECOMPOSITION_SHIFT,
  FLAGS,
  FORMS,
  type ModeFlags,
  pairKey,
  type Tables,
} from '../../engine/icu/normalization/tables.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { CODE_POINT_END } from '../../engine/text/code-point-set.ts';
import { exportRows, rowsByKind } from '../java.ts';
import { publishPack } from '../pack.ts';

const QUICK_CHECK_YES = '1';

export async function build(): Promise<void> {
  const rows = exportRows('IcuNormalization', { jars: ['icu4j', 'lucene-analysis-icu'], args: FORMS });
  const chunks = FORMS.map((form) => {
    const rowsOf = rowsByKind(rowsByKind(rows)(form));
    return [
      form,
      encodeArrays<Tables>({ ...characterTables(rowsOf('character')), ...pairTables(rowsOf('pair')) }),
    ] as const;
  });
  await publishPack(
    'icu-normalization',
    { chunks },
    { builder: 'icu-normalization', module: 'engine/icu/normalization/pack.generated.ts' },
  );
}

function characterTables(rows: readonly string[][]): Pick<Tables, 'blocks' | 'traits' | 'decompositions'> {
  const traits = new Int32Array(CODE_POINT_END);
  const decompositions = [0];
  const entries = new Map<string, number>();
  for (const [digits, combiningClass, decomposition, ...checks] of rows) {
    const codePoint = Number(digits);
    traits[codePoint] =
      Number(combiningClass) | flagsOf(FLAGS.compose, checks) | flagsOf(FLAGS.decompose, checks.slice(3));
    if (decomposition === '-' || isSyllable(codePoint)) continue;

    const entry = entries.get(decomposition) ?? decompositions.length;
    if (entry === decompositions.length) {
      const parts = decomposition === '' ? [] : decomposition.split(' ').map(Number);
      decompositions.push(parts.length, ...parts);
      entries.set(decomposition, entry);
    }
    traits[codePoint] |= entry << DECOMPOSITION_SHIFT;
  }
  if (decompositions.length > 2 ** (32 - DECOMPOSITION_SHIFT))
    throw new Error('the decompositions outgrow their index');
  return { ...shareBlocks(traits), decompositions: Int32Array.from(decompositions) };
}

function flagsOf(flags: ModeFlags, [quickCheck, boundaryBefore, boundaryAfter]: readonly string[]): number {
  return (
    (quickCheck === QUICK_CHECK_YES ? 0 : flags.mayChange) |
    (boundaryBefore === 'true' ? 0 : flags.joinsPrevious) |
    (boundaryAfter === 'true' ? 0 : flags.joinsNext)
  );
}

function shareBlocks(values: Int32Array): Pick<Tables, 'blocks' | 'traits'> {
  const numbers = new Map<string, number>();
  const traits: number[] = [];
  const blocks = Uint16Array.from({ length: values.length / BLOCK_SIZE }, (_, index) => {
    const block = values.subarray(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE);
    const key = block.join();
    const number = numbers.get(key) ?? numbers.size;
    if (number === numbers.size) traits.push(...block);
    numbers.set(key, number);
    return number;
  });
  return { blocks, traits: Int32Array.from(traits) };
}

function pairTables(rows: readonly string[][]): Pick<Tables, 'pairs' | 'composites'> {
  const pairs = rows
    .map(([first, second, composite]) => ({
      key: pairKey(Number(first), Number(second)),
      composite: Number(composite),
    }))
    .filter(({ composite }) => !isSyllable(composite))
    .sort((left, right) => left.key - right.key);
  return {
    pairs: Float64Array.from(pairs, ({ key }) => key),
    composites: Int32Array.from(pairs, ({ composite }) => composite),
  };
}
