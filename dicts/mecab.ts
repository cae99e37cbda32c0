// What the Japanese and the Korean pack have in common.
import type { JsonObject } from '../engine/json.ts';
import { encodeArrays, toDifferences } from '../engine/packs/arrays.ts';
import type { PackContent } from '../engine/packs/writer.ts';
import {
  GROUP,
  INVOKE,
  MODEL_CHUNK,
  type Model,
  SYSTEM_SHARDS,
  UNKNOWN_CHUNK,
  wordChunks,
} from '../engine/text/lattice/dictionary.ts';
import { type EncodedDetails, encodeLexicon, type LexiconEntry } from '../engine/text/lattice/lexicon.ts';
import { exportRows } from './java.ts';

/** A word with the features that exporters/MecabDictionary.java prints for its language. */
export interface ExportedWord extends Omit<LexiconEntry, 'details' | 'summary'> {
  readonly features: readonly string[];
}

export interface ExportedDictionary {
  readonly words: readonly ExportedWord[];
  /** Their surface is one unit: the number of a character class. */
  readonly unknownWords: readonly ExportedWord[];
  readonly characterClasses: Uint8Array;
  readonly classFlags: Uint8Array;
  /** By left id, then by right id. */
  readonly costs: readonly Int16Array[];
}

export function exportDictionary(language: 'ja' | 'ko', rightIds: number, leftIds: number): ExportedDictionary {
  const rows = exportRows('MecabDictionary', {
    jars: ['lucene-core', 'lucene-analysis-common', 'lucene-analysis-kuromoji', 'lucene-analysis-nori'],
    args: [language, String(rightIds), String(leftIds)],
  });
  const ofKind = (wanted: string): string[][] => rows.filter(([kind]) => kind === wanted);
  const toWord = ([, surface, leftId, rightId, cost, ...features]: string[]): ExportedWord => ({
    surface,
    leftId: Number(leftId),
    rightId: Number(rightId),
    cost: Number(cost),
    features,
  });

  const units = ofKind('unit');
  const classFlags: number[] = [];
  for (const [, number, invoke, group] of units) {
    classFlags[Number(number)] = (invoke === 'true' ? INVOKE : 0) | (group === 'true' ? GROUP : 0);
  }
  return {
    words: ofKind('word').map(toWord),
    unknownWords: ofKind('unknown').map((row) => ({ ...toWord(row), surface: String.fromCharCode(Number(row[1])) })),
    characterClasses: Uint8Array.from(units, ([, number]) => Number(number)),
    classFlags: Uint8Array.from(classFlags),
    costs: ofKind('costs').map(([, line]) => Int16Array.from(line.split(' '), Number)),
  };
}

/** The groups come in the order of their first words. */
export function groupsOf(words: readonly ExportedWord[], keyOf: (word: ExportedWord) => unknown): ExportedWord[][] {
  const groups = new Map<unknown, ExportedWord[]>();
  for (const word of words) {
    const group = groups.get(keyOf(word));
    if (group) group.push(word);
    else groups.set(keyOf(word), [word]);
  }
  return [...groups.values()];
}

/** The distinct lines of a matrix, the `leading` ones first, and which of them each line is. */
function distinctLines(
  lines: readonly Int16Array[],
  leading = new Set<number>(),
): { distinct: Int16Array[]; numbers: number[] } {
  const distinct: Int16Array[] = [];
  const known = new Map<string, number>();
  const numbers = lines.map(() => 0);
  for (const id of [...lines.keys()].sort((a, b) => Number(leading.has(b)) - Number(leading.has(a)))) {
    const key = lines[id].join();
    if (!known.has(key)) known.set(key, distinct.push(lines[id]) - 1);
    numbers[id] = known.get(key) as number;
  }
  return { distinct, numbers };
}

function transposed(lines: readonly Int16Array[]): Int16Array[] {
  return Array.from(lines[0], (_, i) => Int16Array.from(lines, (line) => line[i]));
}

const LIKELY_IDS = 192;

/** The right ids that text would meet most, were the dictionary's own letters drawn at random. */
function likelyRightIds({ words, unknownWords, costs }: ExportedDictionary): Set<number> {
  const counts = new Float64Array(0x10000);
  // Letters of short, cheap words are the common ones.
  for (const { surface, cost } of words) {
    for (let i = 0; i < surface.length; i++)
      counts[surface.charCodeAt(i)] += 2 ** -Math.round(Math.max(0, cost) / 1000) / surface.length ** 2;
  }
  const total = counts.reduce((sum, count) => sum + count);
  const weights = new Float64Array(costs[0].length);
  for (const word of words) {
    let weight = 1;
    for (let i = 0; i < word.surface.length; i++) weight *= counts[word.surface.charCodeAt(i)] / total;
    weights[word.rightId] += weight;
  }
  for (const word of unknownWords) weights[word.rightId] += 1;
  return new Set([...weights.keys()].sort((a, b) => weights[b] - weights[a]).slice(0, LIKELY_IDS));
}

/**
 * The matrix is cut into strips of columns, which are stored one after another. The likely columns make the first, so
 * that most look-ups meet few pages of memory. Otherwise the order stays, since neighbours pack well.
 */
function encodeModel(dictionary: ExportedDictionary, spacePenalties: Int16Array): Uint8Array {
  const { characterClasses, classFlags, costs } = dictionary;
  const rows = distinctLines(costs);
  const columns = distinctLines(transposed(rows.distinct), likelyRightIds(dictionary));
  const strips = Math.ceil(columns.distinct.length / LIKELY_IDS);
  const width = Math.ceil(columns.distinct.length / strips);
  const stripSize = width * rows.distinct.length;
  const offsetOf = (column: number): number => Math.floor(column / width) * stripSize + (column % width);

  const connections = new Int16Array(strips * stripSize);
  columns.distinct.forEach((line, column) => {
    for (let row = 0; row < line.length; row++) connections[row * width + offsetOf(column)] = line[row];
  });
  toDifferences(connections, 1);
  return encodeArrays<Model>({
    characterClasses,
    classFlags,
    connections,
    rows: Int32Array.from(rows.numbers, (row) => row * width),
    columns: Int32Array.from(columns.numbers, offsetOf),
    spacePenalties,
  });
}

export interface LanguageCoding {
  encodeDetails(word: ExportedWord, isUnknown: boolean): EncodedDetails;
  /** Tables that the details refer to. */
  readonly meta: JsonObject;
  /** By left id. */
  readonly spacePenalties: Int16Array;
}

export function mecabPack(dictionary: ExportedDictionary, coding: LanguageCoding): PackContent {
  const entries = (words: readonly ExportedWord[], isUnknown: boolean): LexiconEntry[] =>
    words.map((word) => ({ ...word, ...coding.encodeDetails(word, isUnknown) }));
  const { shardStarts, chunks } = wordChunks(entries(dictionary.words, false), SYSTEM_SHARDS);
  return {
    meta: { ...coding.meta, shardStarts },
    chunks: [
      [MODEL_CHUNK, encodeModel(dictionary, coding.spacePenalties)],
      [UNKNOWN_CHUNK, encodeLexicon(entries(dictionary.unknownWords, true))],
      ...chunks,
    ],
  };
}
