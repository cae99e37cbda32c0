// Extended grapheme clusters (UAX #29), as `\X` and `\b{g}` find them.
import { lazy } from '../../lazy.ts';
import { CodePointLookup, type CodePointSet, difference, rangeSet } from '../code-point-set.ts';
import { codePointAt, unitCount } from '../strings.ts';
import { categoryMask } from '../unicode.ts';
import { binaryPropertySet, categorySet, conjunctBreakSet, graphemeBreakSet, knownSet } from '../unicode-properties.ts';

const Kind = {
  Other: 0,
  Control: 1,
  CR: 2,
  LF: 3,
  Extend: 4,
  ZWJ: 5,
  SpacingMark: 6,
  Prepend: 7,
  Regional_Indicator: 8,
  L: 9,
  V: 10,
  T: 11,
  LV: 12,
  LVT: 13,
  Pictographic: 14,
} as const;

/** Beyond the first two planes there are only extenders, controls and others. */
const TABLE_END = 0x20000;

const tables = lazy(() => {
  const { Other, Pictographic, ...breaks } = Kind;
  const layers: [CodePointSet, number][] = [
    ...Object.entries(breaks).map(([name, kind]): [CodePointSet, number] => [knownSet(graphemeBreakSet, name), kind]),
    // Quirks: Java breaks around surrogates and all unassigned code points but U+0378, and joins two Ahom vowel signs.
    [difference(categorySet(categoryMask('Cn', 'Cs')), rangeSet(0x378)), Kind.Control],
    [rangeSet(0x11720, 0x11721), Kind.SpacingMark],
    [knownSet(binaryPropertySet, 'Extended_Pictographic'), Pictographic],
  ];
  const kinds = new Uint8Array(TABLE_END).fill(Other);
  for (const [set, kind] of layers) for (let i = 0; i < set.length; i += 2) kinds.fill(kind, set[i], set[i + 1]);
  const beyond = (set: CodePointSet) => new CodePointLookup(difference(set, rangeSet(0, TABLE_END - 1)));
  const conjunct = (name: string) => new CodePointLookup(knownSet(conjunctBreakSet, name));
  return {
    kinds,
    extendBeyond: beyond(knownSet(graphemeBreakSet, 'Extend')),
    controlBeyond: beyond(categorySet(categoryMask('Cn', 'Cf'))),
    consonants: conjunct('Consonant'),
    linkers: conjunct('Linker'),
    conjunctExtenders: conjunct('Extend'),
  };
});

function kindOf(codePoint: number): number {
  const { kinds, extendBeyond, controlBeyond } = tables();
  if (codePoint < TABLE_END) return kinds[codePoint];
  return extendBeyond.has(codePoint) ? Kind.Extend : controlBeyond.has(codePoint) ? Kind.Control : Kind.Other;
}

const isControl = (kind: number): boolean => kind >= Kind.Control && kind <= Kind.LF;

/** The rules that need no more than the two neighbours: GB3 to GB9b. */
function joins(left: number, right: number): boolean {
  if (isControl(left) || isControl(right)) return left === Kind.CR && right === Kind.LF;
  if (left === Kind.Prepend || (right >= Kind.Extend && right <= Kind.SpacingMark)) return true;
  if (left === Kind.L) return right === Kind.L || right === Kind.V || right === Kind.LV || right === Kind.LVT;
  if (left === Kind.LV || left === Kind.V) return right === Kind.V || right === Kind.T;
  return (left === Kind.LVT || left === Kind.T) && right === Kind.T;
}

/** The end of the cluster that starts at an index inside the text. */
export function graphemeEnd(text: string, start: number): number {
  const { consonants, linkers, conjunctExtenders } = tables();
  const first = codePointAt(text, start);
  let left = kindOf(first);
  const isEmoji = left === Kind.Pictographic;
  let indicators = left === Kind.Regional_Indicator ? 1 : 0;
  let afterConsonant = consonants.has(first);
  let linked = false;
  let end = start + unitCount(first);
  while (end < text.length) {
    const codePoint = codePointAt(text, end);
    const right = kindOf(codePoint);
    const isConsonant = consonants.has(codePoint);
    const continues =
      joins(left, right) ||
      (linked && isConsonant) ||
      (isEmoji && left === Kind.ZWJ && right === Kind.Pictographic) ||
      (indicators % 2 === 1 && left === Kind.Regional_Indicator && right === left);
    if (!continues) break;
    if (linkers.has(codePoint)) {
      linked = afterConsonant;
    } else if (!conjunctExtenders.has(codePoint)) {
      afterConsonant = isConsonant;
      linked = false;
    }
    if (right === Kind.Regional_Indicator) indicators++;
    left = right;
    end += unitCount(codePoint);
  }
  return end;
}
