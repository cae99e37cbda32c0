import { encodeDetails, type WordKind } from '../../engine/japanese/word-details.ts';
import type { EncodedDetails } from '../../engine/text/lattice/lexicon.ts';
import { type ExportedWord, exportDictionary, groupsOf, mecabPack } from '../mecab.ts';
import { withoutOutdoneWords } from '../outdone-words.ts';
import { publishPack } from '../pack.ts';

const CONTEXT_IDS = 1316;

const orNull = (feature: string): string | null => (feature === '*' ? null : feature);

function largestFirst(words: readonly ExportedWord[], keyOf: (word: ExportedWord) => unknown): ExportedWord[][] {
  return groupsOf(words, keyOf).sort((first, second) => second.length - first.length);
}

function describeKind(words: readonly ExportedWord[]): WordKind {
  const [partOfSpeech, inflectionType, inflectionForm] = words[0].features;
  return {
    grammar: [partOfSpeech, orNull(inflectionType), orNull(inflectionForm)],
    id: largestFirst(words, ({ leftId }) => leftId)[0][0].leftId,
    cost: Int16Array.from(words, ({ cost }) => cost).sort()[words.length >>> 1],
  };
}

function encodeWord({ surface, features }: ExportedWord, isUnknown: boolean): EncodedDetails {
  if (isUnknown) return { details: new Uint8Array() };
  const [baseForm, reading, pronunciation] = features.slice(3).map(orNull);
  return encodeDetails(surface, { baseForm, reading, pronunciation });
}

export async function build(): Promise<void> {
  const dictionary = exportDictionary('ja', CONTEXT_IDS, CONTEXT_IDS);
  // In IPADIC a left id implies a part of speech and an inflection, so no word has to store them.
  const groups = largestFirst(dictionary.words, ({ features }) => features.slice(0, 3).join());
  const kindNumbers = new Array<number>(CONTEXT_IDS).fill(0);
  groups.forEach((words, number) => {
    for (const { leftId } of words) kindNumbers[leftId] = number;
  });
  const spacePenalties = new Int16Array(CONTEXT_IDS);
  const content = mecabPack(withoutOutdoneWords(dictionary, spacePenalties, true), {
    encodeDetails: encodeWord,
    meta: { kinds: groups.map(describeKind), kindNumbers },
    spacePenalties,
  });
  await publishPack('kuromoji', content, { builder: 'kuromoji', module: 'engine/japanese/pack.generated.ts' });
}
