import { COMMON, type RootOrder } from '../model.ts';
import { Level, weightOn } from './levels.ts';
import type { Slot } from './slots.ts';
import { type Alphabet, weightsBetween } from './weights.ts';

/** Below every secondary and tertiary weight but zero. It opens the gap that `[before 2]` and `[before 3]` use. */
const FLOOR = 0x0100;
/** One step in the first byte of a secondary or tertiary weight. */
const STEP = 0x0100;
const SECONDARY_END = 0x10000;
const TERTIARY_END = 0x4000;
const MAX_QUATERNARY = 3;

const ANY = [2, 0xff] as const;
const PRIMARIES: Alphabet = [[3, 0xff], ANY, ANY, ANY];
const COMPRESSIBLE_PRIMARIES: Alphabet = [[3, 0xff], [4, 0xfe], ANY, ANY];
const SECONDARIES: Alphabet = [ANY, ANY];
const SIX_BITS = [2, 0x3f] as const;
const TERTIARIES: Alphabet = [SIX_BITS, SIX_BITS];

function pathTo(slot: Slot): Slot[] {
  return slot.parent ? [...pathTo(slot.parent), slot] : [slot];
}

/** The nearest weight that the root has among a fixed slot's siblings, on one side. */
function rootNeighbour(root: RootOrder, slot: Slot, side: 'below' | 'above'): number | undefined {
  const path = pathTo(slot);
  if (path.some(({ tailored }) => tailored)) return undefined;
  const weights = path.map(({ weight }) => weight);
  if (side === 'above') weights[slot.level]++;
  const index = root.search(weights[0], weights[1], weights[2]) - (side === 'below' ? 1 : 0);
  if (index < 0 || index >= root.length) return undefined;
  const element = root.at(index);
  const isSibling = path.slice(0, -1).every(({ level, weight }) => weightOn(level, element) === weight);
  return isSibling ? weightOn(slot.level, element) : undefined;
}

/** The fixed weight that opens the gap below a fixed slot. */
export function weightBelow(root: RootOrder, slot: Slot): number {
  return rootNeighbour(root, slot, 'below') ?? FLOOR;
}

/** The fixed weight that closes the gap above a fixed slot. */
export function weightAbove(root: RootOrder, slot: Slot): number {
  const above = rootNeighbour(root, slot, 'above');
  if (slot.level === Level.primary) return above ?? slot.weight;
  const ignorable = slot.parent?.weight === 0;
  if (!ignorable && slot.weight < COMMON) return Math.min(above ?? COMMON, COMMON);
  if (slot.level === Level.secondary) return above ?? (ignorable ? SECONDARY_END : root.secondaryBoundary);
  return above ?? (ignorable ? TERTIARY_END : root.tertiaryBoundary);
}

/** Weights for the tailored slots that follow a fixed one, or undefined if the gap cannot hold so many. */
export function weightsAfter(root: RootOrder, slot: Slot, count: number): number[] | undefined {
  const { level, weight } = slot;
  if (level === Level.quaternary) return count > MAX_QUATERNARY ? undefined : [1, 2, 3];
  const high = weightAbove(root, slot);
  if (level === Level.primary) {
    return weightsBetween(root.isCompressible(weight) ? COMPRESSIBLE_PRIMARIES : PRIMARIES, weight, high, count);
  }
  if (level === Level.tertiary) return weightsBetween(TERTIARIES, weight || root.tertiaryBoundary - STEP, high, count);
  const low = weight === COMMON ? root.lastCommonSecondary : weight || root.secondaryBoundary - STEP;
  return weightsBetween(SECONDARIES, low, high, count);
}
