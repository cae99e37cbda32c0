// Katakana in Latin letters, in two ways: as it is printed, and as it is typed.
import type { Budget } from '../budget.ts';
import { lazy } from '../lazy.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { buildTrie, longestMatch, NONE, type Trie } from '../text/trie.ts';
import { HEPBURN_SPELLINGS, KEYSTROKES } from './tables.generated.ts';

interface SpellingTable {
  /** Leads from a group of katakana to its place in `spellings`. */
  readonly groups: Trie;
  readonly spellings: readonly (readonly string[])[];
}

function readSpellings(encoded: string): SpellingTable {
  const rows = encoded.split('\n').map((row) => row.split('\t'));
  return {
    groups: buildTrie(new Map(rows.map(([group], index) => [group, index]))),
    spellings: rows.map((row) => row.slice(1)),
  };
}

const hepburnTable = lazy(() => readSpellings(HEPBURN_SPELLINGS));
const keystrokeTable = lazy(() => readSpellings(KEYSTROKES));

/** Modified Hepburn: トウキョウ gives tōkyō. What is not katakana stays. */
export function hepburn(text: string): string {
  const { groups, spellings } = hepburnTable();
  const output = new TextBuilder();
  for (let i = 0; i < text.length; ) {
    const { value, end } = longestMatch(groups, text, i);
    const letter = text[i];
    output.append(value === NONE ? letter : spellings[value][0]);
    // The letter after ッ or ン decides their spelling, and is still to be spelled itself.
    i = value === NONE || letter === 'ッ' || letter === 'ン' ? i + 1 : end;
  }
  return output.toString();
}

/**
 * Every way to type a reading on a Latin keyboard: シカ gives sika and shika. From the first letter that has no keys,
 * the rest is kept as it is; if the reading starts with one, there is no way at all.
 */
export function keystrokes(reading: string, budget: Budget): string[] {
  const { groups, spellings } = keystrokeTable();
  let ways = [''];
  /** What all the ways go on with, since the last group that has a choice. */
  let shared = new TextBuilder();
  let index = 0;

  const extend = (endings: readonly string[]): string[] => {
    budget.holdTokens(ways.length * endings.length);
    const middle = shared.toString();
    shared = new TextBuilder();
    return endings.flatMap((ending) =>
      ways.map((way) => {
        budget.makeText(way.length + middle.length + ending.length);
        return way + middle + ending;
      }),
    );
  };

  while (index < reading.length) {
    const { value, end } = longestMatch(groups, reading, index);
    if (value === NONE) break;
    if (spellings[value].length === 1) shared.append(spellings[value][0]);
    else ways = extend(spellings[value]);
    index = end;
  }
  return index === 0 ? [] : extend([reading.slice(index)]);
}
